package org.gridclear.dsl.validation;

import static org.gridclear.dsl.validation.Snippets.check;

import java.util.Map;
import org.gridclear.model.market.Market;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.validation.Validator;
import org.junit.jupiter.api.Test;

/** What stages may decide and foresee, and the ramp that they buy. */
class DesignRulesTest {
    @Test
    void theLibraryIsValid() {
        check("""
                import "gridclear:designs"
                """);
    }

    @Test
    void stagesThatDoNotDispatch() {
        check("""
                market A { stage a { }  stage b { decides commitment of fast }  stage c { inherits a } }
                market B { stage a { decides commitment }  stage b { } }                // [no-dispatch] which the first stage must
                market C { stage a { }  stage b { decides shedding }  stage c { } }     // [no-dispatch] it hands on nothing
                market D extends A { stage b { buys reserves } }                        // [needs-dispatch] buys reserves or ramp
                market E { stage a { adds commitment  decides dispatch } }              // [wrong-adds] no stage comes before it
                market F extends A { stage b { adds commitment  decides commitment } }  // [wrong-adds] both decides commitment and only adds
                market H { stage start { } }                                            // [reserved-name] as startCost
                market I { stage penalty { } }                                          // [reserved-name] as penaltyCost
                """);
    }

    @Test
    void rulesThatNeedOthers() {
        check("""
                market A { stage a { secure  network zonal } }            // [needs-nodal] sees the network as zonal
                market B { stage a { prices relaxedCommitment } }         // [needs-commitment] decide commitment and dispatch
                market C { stage a { ties nearestExpected } }             // [needs-scenarios] has ties nearestExpected
                market D { stage a { sees scenarios  network single }  stage b { sees actual } }  // [recourse-network] foresees stage b with network nodal
                market E {
                  stage a { network zonal }
                  stage b { sees scenarios  network zonal  decides commitment }
                  stage c { sees actual  prices anticipated }             // [nothing-anticipated] the schedule of a stage that sees scenarios
                }
                """);
    }

    @Test
    void rampDemand() {
        check("""
                market A { stage a { buys rampUp quantile 0.2 at 5, rampDown quantile 0.8 at 9, rampUp quantile 0 at 4, rampUp upTo 5 MW at 4 } }
                market B { stage a { buys rampUp quantile 1.1 at 5 } }                                // [out-of-range] is 110 %
                market C { stage a { buys rampUp upTo 1 MW at 5, rampUp upTo 1 MW at 6 } }            // [offer-order] ramp demand 2 of stage a of market C pays 6
                market D { stage a { buys rampUp quantile 0.1 at 5, rampUp quantile 0.2 at 4 } }      // [quantile-order] rampUp by falling quantile
                market E { stage a { buys rampDown quantile 0.9 at 5, rampDown quantile 0.8 at 4 } }  // [quantile-order] rampDown by rising quantile
                """);
    }

    @Test
    void actualsStandInForScenariosOnlyWhereNoneAreWeighed() {
        check("""
                import "gridclear:designs"
                system S { bus a  wind w at a { capacity 5 MW  forecast 1 MW  actual 2 MW } }
                scenarios U for S { x probability 1 { w 1 MW } }
                study A { clear S with Conventional, Deterministic }
                study B { clear S under U with Hybrid, StochasticCommitment }
                study C { clear S with RampProducts }        // [missing-scenarios] stage dayAhead of market RampProducts needs them
                study D { clear S under U with Stochastic }  // [nothing-anticipated] clears a system with actuals
                """);
    }

    @Test
    void tuning() {
        check("""
                import "gridclear:designs"
                system S { bus a  wind w at a { capacity 5 MW  forecast 1 MW } }
                system R { bus a  wind w at a { capacity 5 MW  forecast rampUpQuantile * 1 MW } }
                scenarios U for S { x probability 1 { w 1 MW } }
                scenarios V for R { x probability 1 { w 1 MW } }
                study A { clear S under U with RampProducts, Hybrid  tune rampUpQuantile, rampDownQuantile  sweep rampValue over 1, 2 }
                study B { clear S under U with RampProducts  tune rampDownQuantile, rampUpQuantile }  // [wrong-tuning] does not use as its upward quantile
                study C { clear S under U with Hybrid, Nodal  tune rampUpQuantile, rampDownQuantile }  // [wrong-tuning] which market Nodal does not use
                study D { clear S under U with Hybrid  tune rampUpQuantile, rampDownQuantile  sweep rampUpQuantile over 0, 0.1 }  // [wrong-tuning] sweeps it too
                study E { clear R under V with Hybrid  tune rampUpQuantile, rampDownQuantile }  // [wrong-tuning] used for more than a quantile
                """);
    }

    @Test
    void aStepOfRampDemandHasOneSize() {
        String text = "market M { stage a { buys rampUp quantile 0 at 1 } }  // [size-and-quantile] keep one";
        ModelFile root = Snippets.model(text);
        ((Market) root.getDeclarations().get(0))
                .getStages()
                .get(0)
                .getRamps()
                .get(0)
                .setSize(MarketFactory.eINSTANCE.createLiteral());
        Snippets.compare(text, Validator.validate(root, Map.of()));
    }
}
