package org.gridclear.dsl.validation;

import static org.gridclear.dsl.validation.Snippets.check;
import static org.gridclear.dsl.validation.Snippets.checkElements;

import org.junit.jupiter.api.Test;

/** Forecasts, probabilities and outcomes. */
class ScenarioRulesTest {
    @Test
    void aForecastLiesWithinCapacity() {
        checkElements("""
                wind w1 at a { capacity 5 MW  forecast 6 MW }   // [above-capacity] is 6 MW, above its capacity of 5 MW
                wind w2 at a { capacity 5 MW  forecast 101 % }  // [above-capacity] is 101 % of its capacity
                wind w3 at a { capacity 5 MW  forecast -1 % }   // [negative-value] the forecast of wind farm w3
                """);
    }

    @Test
    void probabilities() {
        check("""
                system S { bus a }
                scenarios Thirds for S { x probability 0.333333 { }  y probability 0.333333 { }  z probability 33.3333 % { } }
                scenarios Empty for S { }  // [no-scenarios] scenario set Empty is empty
                scenarios Low for S { x probability 0.5 { }  y probability 0.4 { } }  // [probability-sum] sum to 0.9; make them
                scenarios High for S { x probability 1.000002 { } }                   // [probability-sum] sum to 1.000002
                scenarios Zero for S { x probability 0 { }  y probability 0.4 { } }   // [not-positive] the probability of scenario x
                scenarios Tiny for S { x probability 1e-12 { }  y probability 1 { } } // [too-small] make it at least 1e-9
                """);
    }

    @Test
    void outcomes() {
        check("""
                system S {
                  bus a
                  generator g at a { offer 9 MW at 1 }
                  wind w at a { capacity 5 MW }
                  wind off at a { outOfService }
                  load d at a { demand 5 MW }
                  load injection at a { demand -1 MW }
                }
                scenarios Fine for S {
                  x probability 0.5 { w 5 MW  d 120 %  injection -2 MW  off 7 MW }
                  y probability 0.5 { w 0  d 7 MW  injection 50 % }
                }
                scenarios Wrong for S {
                  x probability 1 {
                    g 5 MW   // [outcome-for-generator] scenario x gives an outcome for generator g
                    w 6 MW   // [above-capacity] the outcome of wind farm w in scenario x is 6 MW
                    d -1 MW  // [negative-value] the outcome of load d in scenario x is -1 MW
                    off 0.5  // [wrong-unit] write a power or a share
                  }
                }
                scenarios Partial for S {
                  x probability 0.5 { w 1 MW }
                  y probability 0.5 { }  // [missing-outcome] scenario y has no outcome for participant w
                }
                """);
    }

    @Test
    void aPlantThatIsClearedHasAForecastOrOutcomes() {
        check("""
                system S {
                  bus a
                  wind stated at a { capacity 5 MW  forecast 1 MW }
                  wind uncertain at a { capacity 5 MW }
                  wind off at a { outOfService }
                  solar s at a { capacity 5 MW }  // [missing-forecast] solar plant s has no forecast, and study T has no outcomes
                }
                system NotCleared { bus a  wind w at a { capacity 5 MW } }
                scenarios U for S { x probability 1 { uncertain 1 MW } }
                market M { stage s { } }
                study T { clear S under U with M }
                """);
    }
}
