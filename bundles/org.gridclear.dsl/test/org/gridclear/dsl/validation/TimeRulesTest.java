package org.gridclear.dsl.validation;

import static org.gridclear.dsl.validation.Snippets.check;

import org.junit.jupiter.api.Test;

/** The span of a run, and when its stages clear. */
class TimeRulesTest {
    @Test
    void studiesHaveDatesAndLimits() {
        check("""
                system S { bus a }
                market M { stage s { } }
                study Fine { clear S with M  start "2020-03-01 06:00"  clock "Europe/Madrid"  gap 0  timeLimit 0.5 min }
                study A { clear S with M  start "1 March" }            // [bad-date] "1 March" in study A is not a date
                study B { clear S with M  clock "Europe/Nowhere" }     // [bad-clock] "Europe/Nowhere" in study B is not a clock
                study C { clear S with M  for "2020-03-02" }           // [misplaced-date] write a length of time
                study D { clear S with M  for 0 h }                    // [empty-run] runs for no time
                study E { clear S with M  for 3654 days }              // [run-too-long] the limit is 10 years
                study F { clear S with M  for 10001 h }                // [clearing-too-long] would clear 10001 periods at once
                study G { clear S with M  step 4 min }                 // [step-too-short] is 4 min; make it at least 5 min
                study H { clear S with M  for 90 min }                 // [step-mismatch] do not divide the run of 90 min
                study I { clear S with M  gap 100 % }                  // [out-of-range] the gap of study I
                study J { clear S with M  timeLimit 0 min }            // [not-positive] the timeLimit of study J
                """);
    }

    @Test
    void stagesFitIntoEachOther() {
        check("""
                system S { bus a  spill 0 }
                market Fine { stage a { every 24 h  lookAhead 6 h }  stage b { every 1 h  step 15 min }  stage c { every 5 min  step 5 min }  makeWhole daily }
                market Whole { stage a { }  stage b { every 7 h }  makeWhole daily }
                market A { stage a { }  stage b { step 25 min } }               // [step-mismatch] do not divide the 1 h of the stage before it
                market B { stage a { every 90 min } }                           // [step-mismatch] but clears every 90 min
                market C { stage a { lookAhead 30 min } }                       // [step-mismatch] looks 30 min ahead
                market D { stage a { every 24 h }  stage b { every 7 h } }      // [every-mismatch] does not divide the 24 h
                market E { stage a { every 12 h }  stage b { every 24 h } }     // [every-mismatch] does not divide the 12 h
                market F { stage a { every 12 h }  makeWhole daily }            // [partial-days] needs cycles of whole days
                market G { stage a { every 0 } }                                // [not-positive] the every of stage a of market G
                market H { stage a { sees scenarios }  stage b { sees actual  step 30 min  prices anticipated } }  // [nothing-anticipated] needs the step of 1 h
                scenarios U for S { x probability 1 { } }
                study T { clear S under U with Fine, Whole, A, B, C, D, E, F, G, H  for 60 h }
                """);
    }

    @Test
    void aFaultInALibraryStageIsReportedAtTheStudy() {
        check("""
                import "gridclear:daily"
                system S { bus a  spill 0  load d at a { demand 0  actual 0 } }
                study T { clear S with Deterministic  step 2 h }  // [step-mismatch] stage fastStart of market Deterministic has steps of 2 h, but clears every 1 h
                """);
    }

    @Test
    void timesAreCheckedAtEveryPoint() {
        check("""
                parameter fine = 30 min
                system S { bus a }
                market M { stage a { }  stage b { step fine } }  // [step-mismatch] (in study T with fine = 0.75 h)
                study T { clear S with M  sweep fine over 15 min, 45 min }
                """);
    }

    @Test
    void aLongRunNeedsAWayOutOfABadHour() {
        check("""
                system S { bus a  generator g at a { offer 9 MW at 1 }  load d at a { demand 5 MW }  load export at a { demand -1 MW } }
                system R { bus a  lostLoad 100  spill 1  generator g at a { offer 9 MW at 1 }  load d at a { demand 5 MW } }
                market M { stage a { every 24 h  decides dispatch, shedding } }
                study Day { clear S with M  for 24 h }
                study Safe { clear R with M  for 48 h }
                study Days { clear S with M  for 48 h }  // [no-way-out] load d cannot be shed and no surplus can be dumped
                """);
    }

    @Test
    void datesCountFromTheStartOfEachStudy() {
        check("""
                system S { bus a  generator g at a { offer 9 MW at 1  outage from "2020-03-02" to 30 h } }  // [spell-order] ends 18 h before it starts; make its end later than its start (in study Early)
                system R { bus a  generator g at a { offer 9 MW at 1  outage from "2020-03-02" } }  // [bad-date] a date needs a study with a start
                market M { stage s { } }
                study Fine { clear S with M  start "2020-03-01" }
                study Early { clear S with M  start "2020-02-29" }
                study Undated { clear R with M }
                """);
    }

    @Test
    void settingsAreNeitherSeriesNorDates() {
        check("""
                parameter size = 1 MW
                parameter back = 1 h
                parameter ramp = unlimited
                system S { bus a  generator g at a { offer size at 1  rampUp ramp  outage until back } }
                market M { stage s { } }
                study Fine { clear S with M  set ramp = 5 MW/h }
                study T {
                  clear S with M
                  set size = [1, 2] MW     // [not-constant] the setting of size in study T uses a series
                  set back = "2020-03-01"  // [misplaced-date] the setting of back in study T uses a date
                }
                """);
    }
}
