package org.gridclear.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.gridclear.model.market.DispatchResult;
import org.gridclear.model.market.Run;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A unit that cannot move later never departs from its expected dispatch, so it shares a tie pro rata. */
class NearestExpectedTest {
    @TempDir
    Path folder = Path.of("");

    /** A MW short costs 40 in two thirds of all cases or more, so the two units at 20 cover all 200 MW. */
    @ParameterizedTest
    @CsvSource({"0.5, 0.25, 0.25", "0.7, 0.2, 0.1", "0.3333333, 0.3333333, 0.3333333"})
    void sharesProRataWhateverTheProbabilitiesRoundTo(String calm, String still, String windy) throws Exception {
        Model model = Model.read(Inputs.snippet(folder, """
                system S {
                  bus b
                  generator small at b { offer 100 MW at 20 }
                  generator large at b { offer 300 MW at 20 }
                  generator quick at b { offer 100 MW at 40  up 100 MW at 40 }
                  wind w at b { capacity 40 MW }
                  load l at b { demand 200 MW  lostLoad 500 }
                }
                scenarios U for S {
                  calm probability %s { w 0 MW }  still probability %s { w 0 MW }  windy probability %s { w 40 MW }
                }
                market Nearest extends Stochastic { stage dayAhead { ties nearestExpected } }
                study T { clear S under U with Nearest }
                """.formatted(calm, still, windy)));
        for (String solver : List.of("highs", "clp")) {
            for (boolean plain : List.of(false, true)) {
                Run run = new Runner(new RunOptions().solver(solver).plain(plain))
                        .run(model)
                        .getRuns()
                        .get(0);
                List<DispatchResult> units =
                        run.getCycles().get(0).getStages().get(0).getDispatch();
                assertThat(units.get(0).getPower().get(0)).isCloseTo(50, within(1e-6));
                assertThat(units.get(1).getPower().get(0)).isCloseTo(150, within(1e-6));
            }
        }
    }
}
