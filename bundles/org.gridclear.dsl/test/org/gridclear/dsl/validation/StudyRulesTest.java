package org.gridclear.dsl.validation;

import static org.gridclear.dsl.validation.Snippets.check;

import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridclear.model.quantity.Amount;
import org.gridclear.model.quantity.Dimension;
import org.junit.jupiter.api.Test;

/** Studies, their settings, and values from the command line. */
class StudyRulesTest {
    @Test
    void aStudyNamesWhatItClears() {
        check("""
                import "gridclear:designs"
                system S { bus a  wind w at a { capacity 5 MW } }
                system R { bus a }
                scenarios U for S { x probability 1 { w 1 MW } }
                study Mean { clear S under U with Nodal }
                study A { with Nodal }                   // [missing-system] study A does not say which system
                study B { clear R }                      // [missing-market] study B names no market
                study C { clear S with Conventional }    // [missing-scenarios] stage balancing of market Conventional needs them
                study D { clear R under U with Nodal }   // [scenarios-for-other-system] scenario set U, which is for system S
                """);
    }

    @Test
    void settingsAreConstantsOfTheDeclaredKind() {
        check("""
                import "gridclear:designs"
                parameter size = 5 MW
                parameter share = 50 %
                parameter most = unlimited
                system S {
                  bus a  bus b
                  line l from a to b { reactance 1  limit most }
                  wind w at a { capacity size  forecast share }
                }
                study Fine { clear S with Nodal  sweep size over 0, 1 GW  sweep share over 0.2, 1 pu  set most = 5 MW }
                study Wrong {
                  clear S with Nodal
                  set size = 7           // [setting-kind] is a bare number, but the declared value is a power
                  set share = 2 MW       // [setting-kind] the setting of share in study Wrong is a power
                  set most = 2 * size    // [setting-uses-parameter] the setting of most in study Wrong uses a parameter
                }
                """);
    }

    @Test
    void rulesHoldAtEveryPoint() {
        check("""
                import "gridclear:designs"
                parameter least = 1 MW
                parameter most = 9 MW
                parameter twice = 2 * least
                parameter p = 0.5
                system S {
                  bus a
                  generator g at a {
                    minimum twice  // [minimum-above-maximum] (in study T with least = 3 MW, p = 0.5, most = 5 MW)
                    capacity most  cost { }
                  }
                  wind w at a { capacity most }
                  load d at a { demand 6 MW }
                }
                scenarios U for S {  // [probability-sum] sum to 1.1; make them sum to 1 (in study T with least = 1 MW, p = 0.6
                  x probability p { w 6 MW }  // [above-capacity] above its capacity of 5 MW
                  y probability 0.5 { w 0 }
                }
                study T {
                  clear S under U with Nodal
                  sweep least over 1 MW, 2 MW, 3 MW
                  sweep p over 0.5, 0.6
                  sweep most over 9 MW, 5 MW, 8 MW
                }
                """);
    }

    @Test
    void aShortageAtOnePointNamesIt() {
        check("""
                import "gridclear:designs"
                parameter peak = 5 MW
                system S {  // [capacity-short] give loads a lostLoad (in study T with peak = 9 MW)
                  bus a
                  generator g at a { offer 10 MW at 1 }
                  load base at a { demand 2 MW }
                  load d at a { demand peak }
                }
                study T { clear S with Nodal  sweep peak over 8 MW, 9 MW, 10 MW }
                """);
    }

    @Test
    void aSettingThatChangesNothingIsPointedOut() {
        check("""
                import "gridclear:designs"
                parameter direct = 1 MW
                parameter indirect = 2 * direct
                parameter elsewhere = 1 MW
                system S { bus a  generator g at a { offer indirect at 1 } }
                system R { bus a  generator g at a { offer elsewhere at 1 } }
                study T {
                  clear S with Nodal
                  set direct = 2 MW
                  set elsewhere = 2 MW  // [unused-setting] the setting of elsewhere in study T changes nothing
                }
                """);
    }

    @Test
    void valuesFromOutsideAreChecked() {
        check(
                """
                parameter a = 1 MW  // [setting-kind] the value that --set gives parameter a is a bare number
                parameter b = 1     // [not-finite] the value that --set gives parameter b is not a finite number
                parameter c = 1 MW
                system S {
                  bus n
                  generator g at n { offer a at b }
                  generator h at n { offer c at 1 }  // [negative-value] make it 0 or more (with c = -2 MW)
                }
                """,
                Map.of("a", Amount.bare(5), "b", Amount.bare(Double.NaN), "c", new Amount(-2, Dimension.POWER, false)));
    }

    @Test
    void aValueFromOutsideReplacesDeclarationsAndSettings() {
        check("""
                import "gridclear:designs"
                parameter size = -1 MW
                parameter idle = 1  // [unused-setting] the value that --set gives parameter idle changes nothing
                system S { bus a  generator g at a { offer size at 1 } }
                study T { clear S with Nodal  set size = -2 MW }
                """, Map.of("size", new Amount(3, Dimension.POWER, false), "idle", Amount.bare(2)));
    }

    @Test
    void tooManyPointsAreRefusedBeforeTheyAreExpanded() {
        check(sweeping(12, "0, 1, 2, 3, 4, 5, 6, 7, 8, 9", "", "// [too-many-points] over 1e12 parameter points"));
    }

    @Test
    void theLastPointOfTheLargestSweepIsReached() {
        check(sweeping(
                5, "0, 1, 2, 3, 4, 5, 6, 7, 8, 9", "// [negative-value] p0 = 9, p1 = 9, p2 = 9, p3 = 9, p4 = 9)", ""));
    }

    /** A study that sweeps each of several parameters, and a lostLoad of 44 less their sum. */
    private static String sweeping(int parameters, String values, String atLoad, String atStudy) {
        Function<String, String> each = pattern ->
                IntStream.range(0, parameters).mapToObj(pattern::formatted).collect(Collectors.joining(" "));
        return """
                import "gridclear:designs"
                %s
                system S { bus a  load d at a { demand 0  lostLoad 44 %s } } %s
                study T { clear S with Nodal %s } %s
                """.formatted(
                        each.apply("parameter p%s = 0"),
                        each.apply("- p%s"),
                        atLoad,
                        each.apply("sweep p%s over " + values),
                        atStudy);
    }
}
