package org.gridclear.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridclear.api.Figures.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hours that do not depend on each other, and the courses of scenarios, come out the same on any number of threads. */
class SideBySideHoursTest {
    private static final int HOURS = 20;
    private static final String DESIGNS = """
            market Hourly { stage now { every 1 h  sees actual  decides dispatch, shedding } }
            market Nested {
              stage ahead { every 6 h  decides commitment, dispatch, shedding }
              stage now { every 1 h  lookAhead 2 h  sees actual  decides dispatch, shedding  redispatch atCost }
            }
            """;

    @TempDir
    Path folder = Path.of("");

    private static String hourly(int seed, int least, int most) {
        return new Random(seed)
                .ints(HOURS, least, most)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(", ", "[", "] MW"));
    }

    /** A congested triangle with tied offers. */
    private Model triangle(String ofUnit, String market, boolean scenarios) throws Exception {
        String text = """
                system S {
                  lostLoad 500  spill 100  bus a  bus b  bus c
                  line ab from a to b { reactance 0.1 pu  limit 40 MW }
                  line bc from b to c { reactance 0.1 pu  limit 70 MW }
                  line ac from a to c { reactance 0.2 pu  limit 50 MW }
                  generator g at a { offer 90 MW at 20  %s }
                  generator twin at a { offer 30 MW at 20 }
                  generator peaker at c { offer 60 MW at 70 }
                  wind w at b { capacity 80 MW  forecast %s  %s }
                  load l at c { demand %s }
                }
                scenarios U for S {
                  calm probability 0.2 { w 0 MW }  mild probability 0.5 { w 35 MW }  gale probability 0.3 { w 80 MW }
                }
                study T { clear S %s with %s  gap 0 }
                """.formatted(
                        ofUnit,
                        hourly(1, 0, 80),
                        scenarios ? "" : "actual " + hourly(2, 0, 80),
                        hourly(3, 40, 190),
                        scenarios ? "under U" : "",
                        market);
        return Model.read(Inputs.snippet(folder, text + DESIGNS));
    }

    private static Run run(Model model, int threads) throws Exception {
        Run run = new Runner(new RunOptions().threads(threads))
                .run(model)
                .getRuns()
                .get(0);
        run.getSeconds().clear();
        return run;
    }

    @ParameterizedTest
    @CsvSource({
        "'', Hourly, false",
        "'', Hourly, true",
        "'', Nested, false",
        "'', Nested, true",
        "minimum 10 MW  rampUp 15 MW/h  startup { cost 50 }, Nested, true"
    })
    void threadsChangeNoBit(String ofUnit, String market, boolean scenarios) throws Exception {
        Model model = triangle(ofUnit, market, scenarios);
        Run alone = Figures.audited(run(model, 1)).run();
        assertThat(alone.getCycles()).hasSizeGreaterThan(3);
        assertThat(EcoreUtil.equals(alone, run(model, 3))).isTrue();
    }

    /** A ramp that never binds is enough to make each hour wait for the one before. */
    @ParameterizedTest
    @CsvSource({"Hourly, 0", "Nested, 1"})
    void hoursClearedSideBySideAreAsIfClearedInTurn(String market, int stage) throws Exception {
        Figures inTurn = Figures.audited(run(triangle("rampUp 1000 MW/h", market, false), 3));
        Figures together = Figures.audited(run(triangle("", market, false), 3));
        for (String unit : List.of("g", "twin", "peaker", "w")) {
            check(
                    together.joined(cycle -> cycle.dispatch(stage, unit).getPayment()),
                    inTurn.joined(cycle -> cycle.dispatch(stage, unit).getPayment()));
        }
        check(together.run().getCost(), inTurn.run().getCost());
    }

    @Test
    void theFirstHourWithoutASolutionIsTheOneReported() throws Exception {
        Model model = Model.read(Inputs.snippet(folder, """
                system S {
                  bus a  generator g at a { offer 100 MW at 20 }
                  load l at a { demand 50 MW  actual [50, 60, 110, 70, 150, 80] MW }
                }
                study T { clear S with Hourly }
                """ + DESIGNS));
        Run alone = run(model, 1);
        assertThat(alone.getStatus()).isEqualTo(Status.INFEASIBLE);
        assertThat(alone.getCycleCount()).isEqualTo(2);
        assertThat(EcoreUtil.equals(alone, run(model, 3))).isTrue();
    }
}
