package org.gridclear.dsl.validation;

import static org.gridclear.dsl.validation.Snippets.check;

import org.junit.jupiter.api.Test;

/** Markets and their stages. */
class MarketRulesTest {
    @Test
    void aMarketHasStages() {
        check("""
                market Empty { }  // [no-stages] market Empty has no stages
                market Derived extends Empty { }
                """);
    }

    @Test
    void aCircleIsReportedOnce() {
        check("""
                market A extends A { }  // [circular-market] market A extends itself; extend
                market B extends C { }  // [circular-market] market B extends itself through market C
                market C extends B { }
                market D extends C { }
                """);
    }

    @Test
    void aStageInheritsFromTheOneBefore() {
        check("""
                market M {
                  stage a { inherits b }  // [inherits-wrong-stage] stage a of market M inherits from b, which clears later
                  stage b { inherits b }  // [inherits-wrong-stage] inherits from itself; write inherits a
                  stage c { inherits a }  // [inherits-wrong-stage] not the stage just before; write inherits b
                  stage d { inherits c }
                }
                market Derived extends M { stage e { inherits d } }
                """);
    }

    @Test
    void whatIsSeenStaysKnown() {
        check("""
                market M {
                  stage a { sees actual }
                  stage b { sees actual }
                  stage c { }  // [stage-order] sees expected after stage b has seen the actual outcome
                }
                """);
    }

    @Test
    void lookingAheadNeedsAStageThatSeesTheOutcome() {
        check("""
                market A { stage a { sees scenarios } }     // [missing-actual-stage] sees scenarios, which needs a stage
                market B { stage a { ties expectedCost } }  // [missing-actual-stage] has ties expectedCost, which needs a stage
                market C {
                  stage a { sees scenarios }                // [missing-actual-stage] directly after it
                  stage b { ties expectedCost }
                  stage c { sees actual  ties expectedCost }  // [missing-actual-stage] already sees the actual outcome
                  stage d { sees actual }
                }
                """);
    }

    @Test
    void aFaultThatAnExtensionCausesIsReportedInTheExtension() {
        check("""
                import "gridclear:designs"
                market M extends Stochastic {  // [nothing-anticipated] stage balancing of market M has prices anticipated
                  stage dayAhead { sees expected }
                }
                """);
    }

    @Test
    void stageNamesAndDecisions() {
        check("""
                market M {
                  stage shedding { }            // [reserved-name] would report its cost as sheddingCost
                  stage b { decides shedding }  // [no-dispatch] stage b of market M does not decide dispatch
                }
                """);
    }
}
