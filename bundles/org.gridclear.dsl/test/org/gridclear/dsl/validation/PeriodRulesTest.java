package org.gridclear.dsl.validation;

import static org.gridclear.dsl.validation.Snippets.check;

import org.junit.jupiter.api.Test;

/** Series, and the rules that hold in each period. */
class PeriodRulesTest {
    @Test
    void constantsAreNotSeries() {
        check("""
                parameter varying = [1, 2] MWh
                system S {
                  basePower [100] MVA  // [not-constant] the basePower of system S uses a series
                  bus a
                  generator g at a { offer 9 MW at 1  minimumUp [1] h }                // [not-constant] the minimumUp of generator g
                  battery s at a { discharge 1 MW  capacity varying  initial varying } // [not-constant] the initial of store s
                  load d at a { demand [1] MW each 0 min }                             // [not-positive] the step of the series in the demand of load d
                  load e at a { demand [1, 2] }                                        // [wrong-unit] is a bare number
                  load f at a { demand 0  lostLoad 1 EUR/MWh }
                  load g2 at a { demand 0  lostLoad [1] USD/MWh }                      // [mixed-currencies] is in USD
                }
                scenarios U for S { x probability [1] { } }  // [not-constant] the probability of scenario x
                """);
    }

    @Test
    void aFindingNamesTheFirstPeriodAndCountsTheRest() {
        check("""
                system S {
                  bus a
                  wind w at a { capacity 5 MW  forecast [1, 5, 7, 2, 6] MW }  // [above-capacity] is 7 MW, above its capacity of 5 MW; lower it, or raise the capacity (in study T, in hour 3 and 1 more period)
                  load d at a { demand 1 MW / [1, 1, 1, 0, 1] }               // [not-finite] (in study T, in hour 4)
                  load e at a { demand [0, 0, 0, 0, 3] }                      // [wrong-unit] (in study T, in hour 5)
                  generator g at a { offer 5 MW at [1, 9, 1, 1, 1]  offer 5 MW at 2 }  // [offer-order] (in study T, in hour 2)
                  wind off at a { capacity [-1] MW  outOfService }
                }
                scenarios U for S { x probability 1 { w [0, 0, 0, 0, 101] % } }  // [above-capacity] (in study T, in hour 5)
                market M { stage s { } }
                study T { clear S under U with M }
                """);
    }

    @Test
    void periodsAreThoseOfTheStages() {
        check("""
                system S {
                  bus a
                  wind fine at a { capacity 5 MW  forecast [1, 7, 1, 1] MW each 30 min }  // [above-capacity] (in study Fine, in 2020-03-01T00:30+01:00 and 1 more period)
                  wind coarse at a { capacity 5 MW  forecast [1, 6] MW }                  // [above-capacity] (in study Hourly, in hour 2)
                  solar s at a { capacity [0, 0, 0, -3] MW each 30 min + 2 MW  forecast 0 }  // [negative-value] in 2020-03-01T01:30+01:00 and 1 more period)
                }
                system R { bus a  load d at a { demand 1 MW / [1, -1] each 30 min  lostLoad 1 }  generator g at a { minimum -1 MW  capacity 1 MW  cost { } } }  // [not-finite] (in study Mean, in hour 1)
                market M { stage a { } }
                market Q { stage a { }  stage b { step 15 min } }
                study Hourly { clear S with M }
                study Fine { clear S with Q  start "2020-03-01"  clock "+01:00" }
                study Mean { clear R with Q }
                """);
    }

    @Test
    void aSweepReachesPeriodsAndAReplacedSeriesIsNotNeeded() {
        check("""
                parameter scale = 1
                parameter short = [50] %
                system S {
                  bus a
                  wind w at a { capacity 5 MW  forecast scale * [1, 2, 3] MW }  // [above-capacity] (in study T with short = 0.4, scale = 2, in hour 3)
                  wind v at a { capacity 5 MW  forecast short }
                }
                market M { stage s { } }
                study T { clear S with M  for 3 h  set short = 0.4  sweep scale over 1, 2, 3 }
                """);
    }

    @Test
    void anInitialStateFitsTheFirstPeriod() {
        check("""
                system S {
                  bus a
                  battery s at a { discharge 1 MW  capacity [4, 1] MWh  initial 4 MWh }
                  battery t at a { discharge 1 MW  capacity [1, 4] MWh  initial 4 MWh }  // [level-order] (in study T, in hour 1)
                }
                market M { stage s { } }
                study T { clear S with M }
                """);
    }

    @Test
    void seriesCoverTheRun() {
        check("""
                system S { bus a  wind w at a { capacity [5, 5, 5] MW  forecast [1, 1] MW } }
                market M { stage s { } }
                study Fine { clear S with M }
                study A { clear S with M  for 4 h }   // [series-too-short] needs the first 4 h, but the series in the capacity of wind farm w covers the first 3 h (1 more series falls short too)
                study B { clear S with M  step 3 h }  // [empty-run] the series in the forecast of wind farm w covers the first 2 h
                """);
    }

    @Test
    void aShortageIsGivenByPeriod() {
        check("""
                system S {  // [capacity-short] must be served in hour 2 by 3 MW, from hour 4 to hour 5 by up to 6 MW; add capacity
                  bus a
                  generator g at a { offer 10 MW at 1 }
                  generator h at a { offer 5 MW at 1  outage from 210 min to 5 h }
                  battery s at a { discharge 2 MW  capacity 9 MWh }
                  load d at a { demand [17, 20, 17, 13, 18, 17] MW }
                  load flexible at a { demand 99 MW  lostLoad 100 }
                }
                market M { stage s { decides dispatch, shedding } }
                study T { clear S with M }
                """);
    }

    @Test
    void theLastStageMeetsWhatTurnsOut() {
        check("""
                import "gridclear:conventional"
                system S {  // [capacity-short] in stage balancing of market Conventional, system S falls short of the load that must be served in hour 1 by 1 MW, in hour 3 by 1 MW, in hour 5 by 1 MW, in hour 7 by 1 MW, in hour 9 by 1 MW, and in 2 more periods by up to 3 MW
                  bus a
                  wind w at a { capacity 9 MW  forecast 5 MW  actual [4, 5, 4, 5, 4, 5, 4, 5, 4, 5, 2, 3] MW }
                  load d at a { demand 5 MW }
                }
                study T { clear S with Conventional }
                """);
    }

    @Test
    void onlyWhatCannotBeSwitchedOffIsASurplus() {
        check("""
                import "gridclear:designs"
                system S {  // [minimum-above-demand] in stage dayAhead of market Commitment, minimum outputs in system S exceed what can be taken in hour 2 by 4 MW; lower
                  bus a
                  generator free at a { minimum 50 MW  offer 60 MW at 1 }
                  generator must at a { minimum 10 MW  offer 60 MW at 1  mustRun until 2 h }
                  plant river at a { capacity 9 MW  forecast 8 MW  minimum 50 % }
                  consumer c at a { bid 2 MW at 1 }
                  battery s at a { charge 3 MW  discharge 3 MW  capacity 9 MWh }
                  load d at a { demand [9, 5, 0] MW }
                }
                system R {  // [minimum-above-demand] by 45 MW in stage dispatch of market Nodal
                  bus a
                  generator free at a { minimum 50 MW  offer 60 MW at 1 }
                  load d at a { demand 5 MW }
                }
                system NotCleared { bus a  generator free at a { minimum 50 MW  offer 60 MW at 1  minimumUp 2 h } }
                study T { clear S with Commitment }
                study U { clear R with Commitment, Nodal }
                """);
    }
}
