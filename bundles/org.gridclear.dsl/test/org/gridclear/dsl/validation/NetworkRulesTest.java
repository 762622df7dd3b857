package org.gridclear.dsl.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridclear.dsl.validation.Snippets.check;
import static org.gridclear.dsl.validation.Snippets.checkElements;
import static org.gridclear.dsl.validation.Snippets.model;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridclear.model.source.Finding;
import org.gridclear.model.validation.Validator;
import org.junit.jupiter.api.Test;

/** Branches, links, islands and the balance within them. */
class NetworkRulesTest {
    @Test
    void aSystemNeedsABusInService() {
        check("""
                system Empty { }                       // [no-buses] system Empty has no bus in service
                system Off { bus a { outOfService } }  // [no-buses] system Off has no bus in service
                """);
    }

    @Test
    void connectionsJoinTwoBuses() {
        checkElements("""
                line l from a to a { reactance 1 }  // [branch-to-itself] line l runs from bus a to itself and moves no power
                link k from b to b { limit 5 MW }   // [link-to-itself] link k runs from bus b to itself
                """);
    }

    @Test
    void zeroReactanceIsATieUnlessItLeavesNoSusceptance() {
        check("""
                system M { bus a  bus b  line l from a to b { reactance 0  resistance 0.1 } }
                system P {
                  dcModel powermodels
                  bus a  bus b
                  line tie from a to b { reactance 0 }
                  line l from a to b { reactance 0  resistance 0.1 }     // [zero-susceptance] line l has resistance but no reactance
                  line m from a to b { reactance 1e-8  resistance 100 }  // [too-small] carries 1e-10 MW for each radian
                }
                """);
    }

    @Test
    void angleLimitsDoNotCross() {
        checkElements("""
                line l from a to b {
                  reactance 1
                  minimumAngle 10 deg  // [minimum-above-maximum] line l, 10 deg, is above its maximumAngle of -5 deg
                  maximumAngle -5 deg
                }
                """);
    }

    @Test
    void linkBounds() {
        checkElements("""
                link k0 from a to b { limit 5 MW  minimum 1 MW }
                link k1 from a to b { maximum 5 MW }                // [missing-link-limit] state a limit, or both
                link k2 from a to b { minimum 6 MW  maximum 5 MW }  // [minimum-above-maximum] 6 MW, is above its maximum of 5 MW
                link k3 from a to b { limit 5 MW  maximum 6 MW }    // [bound-beyond-limit] 6 MW, lies beyond its limit of 5 MW
                link k4 from a to b { limit 2 MW  fixedLoss 5 MW }  // [minimum-above-maximum] must send 3 MW to cover its losses
                link k5 from a to b { limit 2 MW  cost { quadratic -1 } }  // [not-convex] of link k5 is -1
                """);
    }

    @Test
    void linkLosses() {
        checkElements("""
                link k0 from a to b { limit 5 MW  minimum 0  loss 99 % }
                link k1 from a to b { limit 5 MW  loss 1 }     // [loss-out-of-range] the loss of link k1 is 100 %
                link k2 from a to b { limit 5 MW  loss -1 % }  // [loss-out-of-range] is -1 %
                link k3 from a to b { limit 5 MW  loss 2 % }   // [reversible-loss] a backward flow gains power
                """);
    }

    @Test
    void eachIslandOfBranchesHasOneReference() {
        check("""
                system S {
                  bus a { reference }
                  bus b { reference }  // [several-references] angles in its island are measured from bus a
                  bus c { reference }
                  line l from b to a { reactance 1 }
                  link k from b to c { limit 1 MW }
                }
                """);
    }

    @Test
    void islandsAreNamed() {
        checkElements("""
                bus c  // [island] joins buses c, "d 2" to the rest of system S
                bus "d 2"
                line cd from c to "d 2" { reactance 1 }
                line bc from b to c { reactance 1  outOfService }
                bus e  // [load-without-supply] nothing in the island of bus e can supply the 7 MW of loads x, y
                load x at e { demand 3 MW }
                load y at e { demand 4 MW  lostLoad 100 }
                generator off at e { outOfService }
                bus f { outOfService }
                """);
    }

    @Test
    void capacityCoversTheLoadThatMustBeServed() {
        check("""
                system S {  // [capacity-short] system S can supply 65 MW, which is 5 MW short of the 70 MW that must be served
                  bus a  bus b
                  link k from a to b { limit 100 MW }
                  generator g at a { offer 40 MW at 1 }
                  wind w at a { capacity 20 MW }
                  load injection at a { demand -5 MW }
                  load firm at b { demand 70 MW }
                  load flexible at b { demand 500 MW  lostLoad 100 }
                }
                """);
    }

    @Test
    void aFirstStageThatDoesNotShedMustServeAllAtTheForecast() {
        check("""
                system S {  // [capacity-short] can supply 45 MW in stage s of market M, which is 5 MW short of the 50 MW
                  bus a
                  generator g at a { offer 40 MW at 1 }
                  wind w at a { capacity 20 MW  forecast 25 % }
                  load d at a { demand 50 MW  lostLoad 100 }
                }
                market Shedding { stage s { decides dispatch, shedding } }
                market M { stage s { } }
                study T { clear S with Shedding, M }
                """);
    }

    @Test
    void demandCoversMinimumOutputs() {
        check("""
                system S {  // [minimum-above-demand] minimum outputs of 30 MW in system S exceed the demand of 18 MW by 12 MW
                  bus a
                  generator g at a { minimum 30 MW  offer 40 MW at 1 }
                  load d at a { demand 18 MW }
                }
                """);
    }

    @Test
    void warningsBeyondTheTenthAreCounted() {
        String buses = IntStream.rangeClosed(0, 25).mapToObj(i -> "bus " + i).collect(Collectors.joining("\n"));
        List<Finding> findings = Validator.validate(model("system S {" + buses + "}"), Map.of());
        assertThat(findings).hasSize(10).noneMatch(Finding::isError);
        assertThat(findings.get(9).message()).contains("bus 10 ").endsWith("(and 15 more of this kind)");
    }
}
