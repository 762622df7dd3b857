package org.gridclear.dsl.validation;

import static org.gridclear.dsl.validation.Snippets.checkElements;

import org.junit.jupiter.api.Test;

/** Offers, cost curves and balancing offers. */
class GeneratorRulesTest {
    @Test
    void offersOrACurve() {
        checkElements("""
                generator fixed at a { minimum 5 MW  capacity 5 MW }
                generator g1 at a { capacity 5 MW }  // [missing-cost] generator g1 has neither offers nor a cost curve
                generator g2 at a                    // [missing-cost] generator g2 has neither
                generator g3 at a { offer 5 MW at 1  cost { linear 1 } }  // [offers-and-curve] generator g3 has both
                """);
    }

    @Test
    void theRangeFitsTheOffers() {
        checkElements("""
                generator cut at a { capacity 3 MW  offer 5 MW at 1 }
                generator rounded at a { capacity 0.8 MW  offer 0.7 MW at 1  offer 0.1 MW at 1 }
                generator pump at a { minimum -9 MW  capacity -2 MW  cost { } }
                generator g1 at a { minimum -1 MW  offer 5 MW at 1 }  // [offers-below-zero] is -1 MW, but offers fill from 0 MW up
                generator g2 at a { capacity 6 MW  offer 5 MW at 1 }  // [capacity-above-offers] 6 MW, is above the 5 MW that it offers
                generator g3 at a { minimum 6 MW  offer 5 MW at 1 }   // [minimum-above-maximum] above its offers, which sum to 5 MW
                generator g4 at a { minimum 6 MW  capacity 5 MW }     // [minimum-above-maximum] 6 MW, is above its capacity of 5 MW
                generator g5 at a { minimum 6 MW  curve { 0 costs 0, 5 MW costs 5 } }  // [minimum-above-maximum] its curve at 5 MW
                """);
    }

    @Test
    void offersAreInOrder() {
        checkElements("""
                generator g at a {
                  offer 5 MW at 20
                  offer 5 MW at 20
                  offer 5 MW at 19  // [offer-order] offer 3 of generator g asks 19, less than the 20
                  up 1 MW at 30
                  up 1 MW at 29     // [offer-order] list up offers by rising price
                  down 1 MW at 10
                  down 1 MW at 11   // [offer-order] down offer 2 of generator g is at 11, above the 10
                }
                """);
    }

    @Test
    void aCurveHasPointsOfRisingPower() {
        checkElements("""
                generator g1 at a { curve { 5 MW costs 5 } }  // [curve-points] has fewer than two points
                generator g2 at a { curve {
                  5 MW costs 5,
                  5 MW costs 9                                // [curve-points] point 2 of the cost curve of generator g2 is at 5 MW
                } }
                generator g3 at a { curve { 0 costs 0, 1e-6 MW costs 1e6 } }  // [too-large] the slope up to point 2
                """);
    }

    @Test
    void aCurveIsConvexButForRounding() {
        checkElements("""
                generator rounded at a { curve { 0 costs 0, 1 MW costs 100, 2 MW costs 199.995 } }
                generator g1 at a { curve { 0 costs 0, 1 MW costs 100, 2 MW costs 199.98 } }  // [not-convex] from 100 to 99.98
                generator g2 at a { capacity 1 MW  cost { quadratic -0.1 } }  // [not-convex] is -0.1, so the curve is not convex
                generator creeping at a { curve {
                  0 costs 0, 1 MW costs 100, 2 MW costs 199.993,
                  3 MW costs 299.979  // [not-convex] from 100 to 99.986
                } }
                """);
    }

    @Test
    void aRelativeOfferStandsAloneOnBlocks() {
        checkElements("""
                generator fine at a { offer 5 MW at 9  up 1 MW at 105 % of offer  down 1 MW at 0.9 of offer }
                generator g1 at a {
                  capacity 5 MW  cost { linear 9 }
                  up 1 MW at 105 % of offer  // [relative-without-offers] the generator has no block offers
                }
                generator g2 at a {
                  offer 5 MW at 9
                  up 1 MW at 105 % of offer  // [relative-not-alone] only one up and one down offer
                  up 1 MW at 110 % of offer
                }
                generator g3 at a {
                  offer 5 MW at 9  up 1 MW at 10
                  down 1 MW at 95 % of offer  // [relative-not-alone] down offer 1 of generator g3
                }
                """);
    }

    @Test
    void goingUpAndDownAtOnceMakesNoMoney() {
        checkElements("""
                generator even at a { offer 5 MW at 9  up 1 MW at 9  down 1 MW at 9 }
                generator g1 at a { offer 5 MW at 9  up 1 MW at 8  down 1 MW at 9 }  // [up-below-down] asks 8 to go up and pays 9
                generator g2 at a {
                  offer 5 MW at -10  offer 5 MW at 10
                  up 1 MW at 110 % of offer  // [up-below-down] asks -11 to go up and pays -9 to go down for offer 1
                  down 1 MW at 90 % of offer
                }
                """);
    }
}
