package org.gridclear.dsl.validation;

import static org.gridclear.dsl.validation.Snippets.checkElements;

import org.junit.jupiter.api.Test;

/** How generators start, stop, ramp and burn fuel. */
class CommitmentRulesTest {
    @Test
    void timesAndRamps() {
        checkElements("""
                generator g0 at a { offer 9 MW at 1  minimumUp 2.2 h  minimumDown 0  rampUp unlimited  rampDown 1 MW/min  initiallyOn unlimited }
                generator g1 at a { offer 9 MW at 1  minimumUp -1 h }          // [negative-value] the minimumUp of generator g1 is -1 h
                generator g2 at a { offer 9 MW at 1  minimumUp 3 }             // [wrong-unit] is a bare number; write a time
                generator g3 at a { offer 9 MW at 1  minimumDown 1.01 h }      // [not-whole] or 60.6 min
                generator g4 at a { offer 9 MW at 1  minimumUp unlimited }     // [wrong-unit] is unlimited
                generator g5 at a { offer 9 MW at 1  rampUp 5 MW }             // [wrong-unit] is a power; write a ramp
                generator g6 at a { offer 9 MW at 1  rampDown -1 MW/min }      // [negative-value] is -60 MW/h
                generator g7 at a { offer 9 MW at 1  initiallyOff -unlimited } // [negative-value] the initiallyOff of generator g7
                generator g8 at a { offer 9 MW at 1  minimum 3 MW  stopLimit 2 MW }  // [limit-below-minimum] 2 MW, is below its minimum of 3 MW
                generator g9 at a { capacity unlimited  cost { }  minimumUp 2 h }    // [cannot-switch] an unlimited range
                """);
    }

    @Test
    void colderStartsCostNoLess() {
        checkElements("""
                fuel gas { price 2 USD/MMBtu }
                generator g0 at a { offer 9 MW at 1  burns gas  startup { cost 30 }  startup { after 4 h  cost 10  heat 10 MMBtu } }
                generator g1 at a { offer 9 MW at 1  burns gas  startup { cost 30 }  startup { after 4 h  cost 10  heat 9 MMBtu } }  // [startup-order] costs 28 with its heat, less than the 30
                generator g2 at a { offer 9 MW at 1  startup { after 4 h }  startup { after 240 min } }  // [startup-order] startup 2 of generator g2 holds after 4 h off
                generator g3 at a { offer 9 MW at 1  startup { cost -1 } }  // [negative-value] the cost of startup 1
                """);
    }

    @Test
    void initialStates() {
        checkElements("""
                generator g0 at a { minimum 3 MW  offer 9 MW at 1  initialOutput 0 }
                generator g1 at a { minimum 3 MW  offer 9 MW at 1  initiallyOff 2 h  initialOutput 0 }
                generator g2 at a { offer 9 MW at 1  initiallyOn 1 h  initiallyOff 1 h }     // [initial-state] both initiallyOn and initiallyOff
                generator g3 at a { offer 9 MW at 1  initiallyOff 1 h  initialOutput 2 MW }  // [initial-state] is 2 MW, but it is initiallyOff
                generator g4 at a { offer 9 MW at 1  initialOutput 10 MW }                   // [initial-output] above its capacity of 9 MW
                generator g5 at a { minimum 3 MW  offer 9 MW at 1  initiallyOn 1 h  initialOutput 0 }  // [initial-output] below its minimum of 3 MW
                """);
    }

    @Test
    void spells() {
        checkElements("""
                generator g0 at a { offer 9 MW at 1  mustRun until 2 h  outage from 2 h to 3 h  mustRun from 3 h }
                generator g1 at a { offer 9 MW at 1  outage from 5 h to 210 min }           // [spell-order] outage 1 of generator g1 ends 90 min before it starts
                generator g2 at a { offer 9 MW at 1  mustRun from -1 h to -1 h }            // [spell-order] ends as it starts
                generator g3 at a { offer 9 MW at 1  mustRun always  outage from 1 h }      // [must-run-in-outage] the outage prevails
                generator g4 at a { offer 9 MW at 1  outage from "2020-02-30" }             // [bad-date] "2020-02-30" in the from of outage 1
                """);
    }

    @Test
    void heat() {
        checkElements("""
                fuel gas { price 3 USD/MMBtu  co2 53 kg/MMBtu }
                fuel odd { nox -1 kg/GJ }  // [negative-value] the nox of fuel odd
                generator g0 at a { capacity 9 MW  burns gas  heatRate 8 MMBtu/MWh  noLoadHeat -2 MMBtu/h  up unlimited at 100 % of offer }
                generator g1 at a { capacity 9 MW  burns gas  heatRate 8 }          // [wrong-unit] write a heat rate
                generator g2 at a { burns gas  heatRate 2 pu }                      // [missing-attribute] generator g2 has no capacity
                generator g3 at a { capacity unlimited  burns gas  heatRate 2 pu }  // [not-finite] with a heat rate alone
                generator g4 at a { offer 9 MW at 1  burns gas }                    // [no-heat] has a fuel but takes no heat
                generator g5 at a { offer 9 MW at 1  so2 1 lb/MMBtu }               // [no-heat] has an emission rate
                generator g6 at a { capacity 9 MW  heatRate 2 pu }                  // [no-fuel] its heat is free
                generator g7 at a { minimum -1 MW  capacity 9 MW  cost { }  heatRate 2 pu }  // [heat-below-zero] cannot consume
                """);
    }

    @Test
    void aRelativeOfferIsAShareOfThePriceWithFuelAndCo2() {
        checkElements("""
                co2Price 10 USD/tonne
                fuel gas { price 4  co2 0.2 tonne/MWh }
                generator g0 at a { offer 9 MW at -11  burns gas  heatRate 2 pu  up 1 MW at 110 % of offer  down 1 MW at 90 % of offer }
                generator g1 at a { offer 9 MW at -13  burns gas  heatRate 2 pu  up 1 MW at 110 % of offer  down 1 MW at 90 % of offer }  // [up-below-down] asks -1.1 to go up and pays -0.9
                """);
    }
}
