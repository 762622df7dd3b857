package org.gridclear.api;

import static org.gridclear.api.Figures.check;

import java.nio.file.Files;
import java.nio.file.Path;
import org.gridclear.model.source.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

/** The tiny instance of Daraeepour's four designs, against independently computed values. Wind is low, mid, high. */
@ParameterizedClass
@CsvSource({"highs, false", "highs, true", "clp, false"})
class FourDesignsTest {
    @TempDir
    Path folder;

    private final RunOptions options;

    FourDesignsTest(String solver, boolean plain) {
        options = new RunOptions().solver(solver).plain(plain);
    }

    private Figures under(String market, double cost, double startUplift, double runningUplift)
            throws BadInputException {
        Figures run = Figures.of(Inputs.example("four-designs"), new ReadOptions(), options.market(market));
        check(run.cost(), cost);
        check(run.metric("startUplift"), startUplift);
        check(run.metric("runningUplift"), runningUplift);
        check(run.metric("curtailedEnergy"), 2.5);
        check(run.metric("socialSurplus"), 3000 * 975 - cost);
        return run;
    }

    private Figures edited(String market, String extra) throws Exception {
        String text = Files.readString(Inputs.example("four-designs/four-designs.market")) + extra;
        return Figures.of(Inputs.snippet(folder, text), new ReadOptions(), options.market(market));
    }

    @Test
    void deterministic() throws BadInputException {
        Figures run = under("Deterministic", 15872.5, 60, 0);
        check(run.dispatch(0, "B").getOn(), 0, 0, 1, 0);
        check(run.bus(0, "grid").getPrice(), 20, 20, 25, 20);
        check(run.bus(2, "grid").getPrice(), 20, 80, 80, 20, 20, 20, 25, 20, 0, 20, 20, 20);
        check(run.account("F").getUplift(), 40, 0, 0);
        check(run.account("B").getUplift(), 0, 100, 0);
        check(run.metric("startCost"), 110);
        check(run.metric("starts"), 1.25);
        check(run.metric("priceSpread"), (5 + 15 + 12.5 + 0) / 4);
        check(run.statistic("participant", "F", "energyPerStart"), 80);
        check(run.statistic("hour", "2", "realTimePrice"), 35);
        check(run.statistic("technology", "wind", "realTimeMarginal"), 1 / 16.0);
    }

    @Test
    void rampProducts() throws BadInputException {
        Figures run = under("RampProducts", 15603.75, 10, 137.5);
        check(run.dispatch(0, "B").getOn(), 0, 1, 1, 0);
        check(run.bus(0, "grid").getPrice(), 15, 20, 30, 20);
        check(run.stage(0).getProducts().get(0).getRequirement(), 30, 45, 60, 20);
        check(run.stage(0).getProducts().get(1).getRequirement(), 30, 45, 60, 20);
        check(run.stage(0).getProducts().get(0).getPrice(), 0, 0, 5, 0);
        check(run.stage(0).getProducts().get(1).getPrice(), 5, 0, 0, 0);
        check(run.bus(2, "grid").getPrice(), 20, 25, 80, 20, 20, 20, 25, 20, 0, 20, 20, 20);
        check(run.account("A").getRevenue(), 16250, 14500, 12500);
        check(run.account("F").getUplift(), 590, 0, 0);
        check(run.metric("productPayment"), 175);
        check(run.account("town").getLevy(), 765, 175, 175);
    }

    @Test
    void hybrid() throws BadInputException {
        Figures run = under("Hybrid", 15221.25, 300, 135);
        check(run.dispatch(0, "C").getOn(), 0, 0, 0, 0);
        check(run.dispatch(1, "C").getOn(), 0, 0, 1, 0);
        check(run.bus(0, "grid").getPrice(), 15, 20, 30, 20);
        check(run.bus(3, "grid").getPrice(), 20, 25, 26, 20, 20, 20, 20, 20, 0, 20, 20, 20);
        check(run.account("C").getUplift(), 300, 480, 480);
    }

    @Test
    void stochastic() throws BadInputException {
        Figures run = under("StochasticCommitment", 15175, 300, 180);
        check(run.dispatch(0, "B").getOn(), 0, 0, 0, 0);
        check(run.dispatch(0, "F").getOn(), 0, 0, 0, 0);
        check(run.dispatch(0, "C").getPower(), 0, 31.25, 56.25, 0);
        check(run.bus(0, "grid").getPrice(), 15, 21.5, 24.5, 20);
        check(run.bus(2, "grid").getPrice(), 20, 26, 26, 20, 20, 20, 26, 20, 0, 20, 20, 20);
        check(run.account("C").getUplift(), 525, 517.5, 360);
    }

    @Test
    void aShorterLookAheadMissesTheCheaperStart() throws Exception {
        check(
                edited("Short", "market Short extends RampProducts { stage fastStart { lookAhead 1 h } }")
                        .cost(),
                15616.25);
    }

    @Test
    void rampMayGoUnpaid() throws Exception {
        Figures run = edited("Unpaid", "market Unpaid extends RampProducts { settle energyOnly }");
        check(run.account("A").getRevenue(), 16150, 14400, 12400);
        check(run.metric("uplift"), 147.5);
    }
}
