package org.gridclear.api;

import static org.gridclear.api.Figures.check;

import org.gridclear.model.source.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

/** The two-bus example of Morales, Zugno, Pineda and Pinson, against their tables. Scenarios are high, then low. */
@ParameterizedClass
@CsvSource({"highs, false", "highs, true", "clp, false"})
class TwoBusTest {
    private final RunOptions options;

    TwoBusTest(String solver, boolean plain) {
        options = new RunOptions().solver(solver).plain(plain);
    }

    private Figures under(String market) throws BadInputException {
        Figures run = Figures.of(Inputs.example("two-bus"), new ReadOptions(), options.market(market));
        check(run.prices("north", "south"), 30, 30);
        check(run.account("G2").getProfit(), 0, 0);
        check(run.account("G3").getProfit(), 1000, 1000);
        return run;
    }

    private static double[] costs(Figures run) {
        return new double[] {
            run.cost(), run.metric("dayAheadCost"), run.metric("balancingCost"), run.metric("sheddingCost")
        };
    }

    @Test
    void conventional() throws BadInputException {
        Figures run = under("Conventional");
        check(costs(run), 3720, 3080, 320, 320);
        check(run.powers("G1", "G2", "G3", "farm"), 0, 86, 50, 34);
        check(run.bus(1, "south").getPrice(), 0, 200);
        check(run.account("G1").getProfit(), 0, 3300);
        check(run.account("G1").getExpectedProfit(), 1320);
        check(run.account("farm").getProfit(), 1020, -3780);
        check(run.account("farm").getExpectedProfit(), -900);
        check(run.account("L1").getExpectedProfit() + run.account("L2").getExpectedProfit(), -4780);
        check(run.dispatch(1, "L1").getCurtailed(), 0, 4 * 80 / 170.0);
    }

    @Test
    void stochastic() throws BadInputException {
        Figures run = under("Stochastic");
        check(costs(run), 3184, 4000, -816, 0);
        check(run.powers("G1", "G2", "G3", "farm"), 40, 70, 50, 10);
        // Of the valid pairs, from (23.33, 40) to this one, it has the least squares. It is also the paper's.
        check(run.bus(1, "north").getPrice(), 77 / 3.0, 36.5);
        check(run.account("G1").getProfit(), 520 / 3.0, -200);
        check(run.account("G1").getExpectedProfit(), 24);
        check(run.account("farm").getProfit(), 3980 / 3.0, 300);
        check(run.account("farm").getExpectedProfit(), 916);
        check(run.account("L1").getProfit(), -2400, -2400);
        check(run.account("L2").getProfit(), -2700, -2700);
    }

    @Test
    void aDesignThatTheStudyDoesNotListCanBeAskedFor() throws BadInputException {
        check(under("Nodal").cost(), 3080);
    }
}
