package org.gridclear.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridclear.api.Figures.check;

import java.nio.file.Files;
import java.nio.file.Path;
import org.gridclear.model.source.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** The tiny instance with hydro and flexible demand, against independently computed values. */
@ParameterizedClass
@ValueSource(strings = {"highs", "clp"})
class HydroDemandTest {
    private static final Path EXAMPLE = Inputs.example("hydro-demand/hydro-demand.market");

    @TempDir
    Path folder;

    private final String solver;

    HydroDemandTest(String solver) {
        this.solver = solver;
    }

    private Figures run(Path input, String study, String market) throws BadInputException {
        return Figures.of(
                input,
                new ReadOptions(),
                new RunOptions().solver(solver).study(study).market(market));
    }

    /** Takes pairs of a pattern and its replacement. */
    private double costWith(String rule, String... edits) throws Exception {
        String text = Files.readString(EXAMPLE);
        for (int k = 0; k < edits.length; k += 2) {
            assertThat(text).containsPattern(edits[k]);
            text = text.replaceAll(edits[k], edits[k + 1]);
        }
        return run(
                        Inputs.snippet(
                                folder,
                                text + "market M extends StochasticAcceptance { stage balancing { directions " + rule
                                        + " } }"),
                        "Compare",
                        "M")
                .cost();
    }

    @Test
    void stochastic() throws BadInputException {
        Figures run = run(EXAMPLE, "Compare", "StochasticAcceptance");
        check(run.cost(), -65698);
        check(run.metric("balancingCost"), -8);
        check(run.dispatch(0, "hydro").getPower(), 90, 100, 90);
        check(run.dispatch(0, "thermal").getPower(), 0, 50, 40);
        check(run.dispatch(0, "pump").getPower(), -50, -20, 0);
        check(run.dispatch(0, "farm").getPower(), 70, 30, 70);
        check(run.dispatch(1, "pump").getPower(), -30, -20, 0, -50, -20, 0, -60, -40, 0);
        double second = run.bus(0, "grid").getPrice().get(0, 1);
        assertThat(second).isBetween(32 - 1e-6, 36.8 + 1e-6);
        check(run.bus(0, "grid").getPrice(), 22.4, second, 24.6);
        check(run.bus(1, "grid").getPrice(), 41, 61, 52, 71 / 3.0, (second - 0.2 * 61) / 0.6, 71 / 3.0, 0, 0, 0);
        check(run.dispatch(0, "thermal").getPayment().get(0, 2), 984);
    }

    @Test
    void deterministic() throws BadInputException {
        Figures run = run(EXAMPLE, "Compare", "ConventionalAcceptance");
        check(run.cost(), -65231.6);
        check(run.metric("dayAheadCost"), -66840);
        check(run.bus(0, "grid").getPrice(), 21, 70, 21);
        check(run.dispatch(0, "pump").getPower(), -60, 0, 0);
    }

    @Test
    void variants() throws Exception {
        check(costWith("one", "minimum 40 MW", ""), -66494);
        check(costWith("one", "minimum 20 MW", ""), -65928);
        check(costWith("one", "up 20 MW at 31", ""), -65622);
        check(costWith("one", "down 20 MW at 18", ""), -65590);
        check(costWith("one", "up 20 MW at 31  down 20 MW at 18", ""), -65478);
        check(costWith("both"), -65722);
        check(costWith("oneEachSide"), -65722);
        check(costWith("one", "ev \\d+ MW", "ev 20 MW"), -66030);
        check(costWith("one", "consumer town at grid \\{ bid (.*) at 180", "load town at grid { demand $1"), 8102);
        check(
                costWith(
                        "one",
                        "wind farm at grid \\{ capacity 120",
                        "bus hill  line l from hill to grid { reactance 0.1  limit 40 MW }  wind farm at hill { capacity 120"),
                -63958);
    }

    /** A schedule that is free between 0 and 50 MW is a load of 50 MW with a plant that must give back the rest. */
    @Test
    void theScheduleOfTheUncertainLoadMayBeFree() throws Exception {
        check(
                costWith(
                        "one",
                        "demand 20 MW \\}",
                        "demand 50 MW }  plant idle at grid { capacity 50 MW  minimum 100 % }",
                        "ev (\\d+) MW",
                        "idle 50 MW - $1 MW"),
                -65698);
    }

    @Test
    void perfectForesight() throws Exception {
        Path input = Inputs.snippet(
                folder,
                Files.readString(EXAMPLE) + "market M { stage only { sees actual  decides commitment, dispatch } }");
        check(run(input, "Compare", "M").cost(), -66836);
    }

    @Test
    void aWiderSpreadSchedulesLessWindAndPaysItMore() throws BadInputException {
        Figures wide = run(EXAMPLE, "DeclaredWide", "StochasticAcceptance");
        Figures narrow = run(EXAMPLE, "DeclaredNarrow", "StochasticAcceptance");
        assertThat(wide.powers("farm")[0]).isLessThan(narrow.powers("farm")[0]);
        assertThat(wide.powers("hydro")[0]).isGreaterThan(narrow.powers("hydro")[0]);
        assertThat(wide.prices("grid")[0]).isGreaterThan(narrow.prices("grid")[0]);
        assertThat(wide.account("farm").getExpectedProfit())
                .isGreaterThan(narrow.account("farm").getExpectedProfit());
    }
}
