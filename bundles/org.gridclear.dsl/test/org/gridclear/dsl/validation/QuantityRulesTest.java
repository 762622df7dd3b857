package org.gridclear.dsl.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridclear.dsl.validation.Snippets.check;
import static org.gridclear.dsl.validation.Snippets.checkElements;
import static org.gridclear.dsl.validation.Snippets.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridclear.model.source.Finding;
import org.gridclear.model.validation.Validator;
import org.junit.jupiter.api.Test;

/** Units, sizes and parameters. */
class QuantityRulesTest {
    @Test
    void requiredAttributes() {
        checkElements("""
                line l from a to b                    // [missing-attribute] line l has no reactance; state it as a per-unit value
                wind w at a                           // [missing-attribute] wind farm w has no capacity
                load d at a                           // [missing-attribute] load d has no demand; state it as a power
                generator g at a { cost { linear 5 } }  // [missing-attribute] generator g has no capacity
                """);
    }

    @Test
    void eachQuantityHasTheUnitOfItsMeasure() {
        checkElements("""
                load d1 at a { demand 80 }                       // [wrong-unit] the demand of load d1 is a bare number; write a power
                load d2 at a { demand 80 MWh }                   // [wrong-unit] is an energy
                load d3 at a { demand unlimited }                // [wrong-unit] is unlimited
                load d4 at a { demand 0  lostLoad 5 MW }         // [wrong-unit] is a power; write a price
                load d5 at a { demand 5 MW + 1 }                 // [wrong-unit] in the demand of load d5, the two sides of this sum
                line l1 from a to b { reactance 1 deg }          // [wrong-unit] is an angle; write a per-unit value
                line l2 from a to b { reactance 1  maximumAngle 30 }  // [wrong-unit] write an angle
                wind w at a { capacity 5 MW  forecast 0.5 }      // [wrong-unit] write a power or a share
                generator g1 at a { offer 5 MW at 3  up 1 MW at 105 % }  // [wrong-unit] or add 'of offer'
                generator g2 at a { offer 5 MW at 3  up 1 MW at 4 EUR/MWh of offer }  // [wrong-unit] write a share
                generator g3 at a { capacity 0  cost { constant 3 EUR/MWh } }  // [wrong-unit] the constant term of the cost curve
                """);
    }

    @Test
    void unitsThatFit() {
        checkElements("""
                load d at a { demand 2 GWh / 30 min  lostLoad 3 EUR/kWh }
                line l from a to b { reactance 5 %  limit unlimited  minimumAngle 0  maximumAngle 0.5 rad }
                wind w at a { capacity 500 kW  forecast 100 %  price -5 }
                generator g at a { capacity 1 MW  cost { quadratic 1 €/MW2h  linear 2  constant 3 EUR/h } }
                """);
    }

    @Test
    void aSecondCurrencyIsReportedOnce() {
        checkElements("""
                load d1 at a { demand 0  lostLoad 5 EUR/MWh }
                load d2 at a { demand 0  lostLoad 5 $/MWh }  // [mixed-currencies] is in USD, but the lostLoad of load d1 is in EUR
                load d3 at a { demand 0  lostLoad 5 USD/MWh }
                """);
    }

    @Test
    void numbersAreFinite() {
        checkElements("""
                load d1 at a { demand 1 MW / 0 }          // [not-finite] in the demand of load d1, this is not a finite number
                load d2 at a { demand 1e308 GW }          // [not-finite] not a finite number
                load d3 at a { demand 1 MW / unlimited }  // [not-finite] unlimited cannot be part of a calculation
                link k from a to b { minimum unlimited  maximum 5 MW }  // [not-finite] write -unlimited for no bound
                """);
    }

    @Test
    void numbersAreOfASizeThatSolversHandle() {
        checkElements("""
                load d1 at a { demand 1e9 MW  lostLoad 1e9 }
                load d2 at a { demand -2e6 GW }                      // [too-large] is -2e9 MW, which is too large
                line l1 from a to b { reactance 1  limit 1e10 MW }   // [too-large] or write unlimited
                generator g1 at a { capacity 0  cost { constant 1e12 } }
                generator g2 at a { capacity 0  cost { constant 2e12 } }  // [too-large] keep its size within 1e12
                line l2 from a to b { reactance -1e-10 }
                line l3 from a to b { reactance -1e-11 }             // [too-small] is -1e-11 pu, which is too small
                transformer t from a to b { reactance 1e-8  ratio 1e-8 }  // [too-large] carries 1e18 MW for each radian
                """);
    }

    @Test
    void signs() {
        checkElements("""
                line l from a to b { reactance -0.1  limit -1 MW }   // [negative-value] the limit of line l is -1 MW; make it 0 or more
                load d at a { demand -5 MW  lostLoad -1 }            // [negative-value] the lostLoad of load d is -1
                solar s at a { capacity -1 MW  forecast 0 }          // [negative-value] the capacity of solar plant s
                generator g1 at a { offer -1 MW at -5 }              // [negative-value] the size of offer 1 of generator g1
                generator g2 at a { capacity -1 MW  cost { } }       // [negative-value] the capacity of generator g2
                generator g3 at a { offer 1 MW at 5  down -1 MW at 4 }  // [negative-value] the size of down offer 1
                transformer t from a to b { reactance 1  ratio 0 }   // [not-positive] the ratio of transformer t is 0
                """);
    }

    @Test
    void aFaultyBasePowerIsReportedOnce() {
        check("""
                system S {
                  basePower 0 MVA  // [not-positive] the basePower of system S is 0 MW; make it greater than 0
                  bus a  bus b
                  line l from a to b { reactance 1 }
                }
                """);
    }

    @Test
    void outOfServiceNeedsUnitsButNoConsistentValues() {
        checkElements("""
                bus off { outOfService }
                line l1 from a to off
                load d at off { lostLoad -1 }
                generator g at a { minimum 9 MW  capacity 1 MW  outOfService }
                link k from a to a { outOfService }
                line l2 from a to off { limit 5 }  // [wrong-unit] the limit of line l2 is a bare number
                """);
    }

    @Test
    void aFaultyParameterIsReportedWhereItIsDeclared() {
        check("""
                parameter a = b + 1 MW  // [circular-parameter] parameter a depends on itself through parameter b
                parameter b = 2 * a
                parameter c = c         // [circular-parameter] parameter c depends on itself; give
                parameter d = 1 MW / 0  // [not-finite] in the value of parameter d
                system S { bus n  load x at n { demand a }  load y at n { demand b + c }  load z at n { demand d } }
                """);
    }

    @Test
    void depthIsCountedThroughParameters() {
        String first = "parameter p = 1" + " + 1".repeat(300) + "\nparameter q = p";
        check(first + " + 1".repeat(100));
        check(first + " + 1".repeat(300) + " // [too-deep] more than 500 steps deep");
    }

    @Test
    void aLongChainOfParametersDoesNotOverflowTheStack() {
        List<String> chain = new ArrayList<>(List.of("parameter p0 = 1"));
        IntStream.range(1, 5000).forEach(i -> chain.add("parameter p" + i + " = p" + (i - 1)));
        for (int pass = 0; pass < 2; pass++) {
            assertThat(Validator.validate(model(String.join("\n", chain)), Map.of()))
                    .extracting(Finding::code)
                    .containsOnly("too-deep");
            Collections.reverse(chain);
        }
    }
}
