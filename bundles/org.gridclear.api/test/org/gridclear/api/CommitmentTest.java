package org.gridclear.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridclear.api.Figures.check;

import java.nio.file.Path;
import org.gridclear.model.market.ProductResult;
import org.gridclear.model.source.Finding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One auction with commitment over a few hours, against hand calculations. */
@ParameterizedClass
@ValueSource(strings = {"highs", "clp"})
class CommitmentTest {
    private static final String PEAKER = " bus a  generator peaker at a { offer 1000 MW at 50 } ";

    private final Snippet snippet;

    CommitmentTest(String solver, @TempDir Path folder) {
        snippet = new Snippet(folder, solver);
    }

    @Test
    void aRampThatBindsShowsInThePricesOfBothHours() throws Exception {
        Figures run = snippet.commit(PEAKER
                + "generator base at a { offer 300 MW at 10  rampUp 40 MW/h }  load l at a { demand [100, 200] MW }");
        check(run.dispatch(0, "base").getPower(), 100, 140);
        // One more MW in the first hour costs 10, and lets the cheap unit replace 1 MW at 50 in the second.
        check(run.bus(0, "a").getPrice(), -30, 50);
    }

    @Test
    void rampsBindInTheFirstPeriodForAUnitThatIsAlwaysOn() throws Exception {
        String load = "load l at a { demand [200, 200] MW }";
        check(
                snippet.commit(PEAKER + load
                                + "generator g at a { offer 300 MW at 10  rampUp 0.5 MW/min  initialOutput 100 MW }")
                        .dispatch(0, "g")
                        .getPower(),
                130,
                160);
        check(
                snippet.clear(
                                PEAKER + load
                                        + "generator g at a { offer 300 MW at 90  rampDown 60 MW/h  initialOutput 150 MW }",
                                "with Nodal")
                        .dispatch(0, "g")
                        .getPower(),
                90,
                30);
    }

    @Test
    void startUpAndShutDownLimitsBindInTheFirstPeriod() throws Exception {
        String unit = PEAKER
                + "load l at a { demand [200, 200, 200] MW }  generator g at a { minimum 50 MW  rampUp 90 MW/h  rampDown 90 MW/h ";
        check(
                snippet.commit(unit + "offer 300 MW at 10  startLimit 60 MW  initiallyOff 5 h }")
                        .dispatch(0, "g")
                        .getPower(),
                60,
                150,
                200);
        check(
                snippet.commit(unit + "offer 300 MW at 90  stopLimit 60 MW  initialOutput 200 MW }")
                        .dispatch(0, "g")
                        .getPower(),
                110,
                50,
                0);
    }

    @Test
    void fuelAndCarbonMakeTheOfferAndStartsEmitToo() throws Exception {
        Figures run = snippet.commit("""
                co2Price 10 USD/ton
                bus a
                fuel coal { price 2 USD/MMBtu  co2 200 lb/MMBtu  so2 2 lb/MMBtu }
                generator g at a {
                  technology coal  capacity 100 MW  burns coal  heatRate 10 MMBtu/MWh  noLoadHeat 20 MMBtu/h  nox 0.5 lb/MMBtu
                  startup { cost 100  heat 500 MMBtu }  initiallyOff 9 h
                }
                load l at a { demand [40, 60] MW }
                """);
        // Heat costs 2 + 1 for each MMBtu, and 1000 + 40 + 500 of them are burnt.
        check(run.bus(0, "a").getPrice(), 30, 30);
        check(run.cost(), 3 * 1540 + 100);
        double pound = 0.45359237e-3;
        check(run.metric("co2"), 1540 * 200 * pound);
        check(run.metric("so2FromStarts"), 500 * 2 * pound);
        check(run.statistic("technology", "coal", "nox"), 1540 * 0.5 * pound);
        check(run.account("g").getUplift(), 1600 + 120);
        check(run.account("g").getStartUplift(), 1600);
    }

    @Test
    void pricesComeFromTheRuleNamed() throws Exception {
        String unit = PEAKER
                + "generator g at a { minimum 20 MW  offer 100 MW at 10  startup { cost 1000 }  initialOutput 0 }  load l at a { demand 80 MW }";
        check(snippet.commit(unit).prices("a"), 10);
        Figures relaxed = snippet.clear(unit, "with RelaxedPricing");
        check(relaxed.prices("a"), 10 + 1000 / 100);
        check(relaxed.metric("uplift"), 200);
    }

    @Test
    void whereNothingThatIsOnCanMoveThereIsNoPrice() throws Exception {
        Figures run = snippet.commit("""
                bus a
                generator block at a { minimum 50 MW  offer 50 MW at 10 }
                generator idle at a { minimum 10 MW  offer 50 MW at 40 }
                load l at a { demand [50, 60] MW }
                """);
        assertThat(run.bus(0, "a").getPrice().toArray()).containsExactly(Double.NaN, 40);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 15, 60, 120})
    void pricesAndCostsDoNotDependOnTheStep(int minutes) throws Exception {
        Figures run = snippet.clear(
                PEAKER
                        + "reserve spin { requirement 10 MW }  generator g at a { offer 100 MW at 10  noLoad 7  provides spin }  load l at a { demand [60, 160] MW each 2 h }",
                "with Commitment  step " + minutes + " min");
        int last = 240 / minutes - 1;
        check(run.bus(0, "a").getPrice().get(0, 0), 10);
        check(run.bus(0, "a").getPrice().get(0, last), 50);
        check(run.stage(0).getProducts().get(0).getPrice().get(0, last), 40);
        check(run.cost(), 2 * 600 + 2 * (900 + 3500) + 4 * 7);
        check(run.metric("productPayment"), 2 * 10 * 40);
    }

    @Test
    void reservesComeFromTheirZoneAndMayFallShort() throws Exception {
        Figures run = snippet.commit("""
                zone N  zone S
                bus n { zone N }  bus s { zone S }
                line l from n to s { reactance 0.1 }
                reserve north { in N  requirement 50 MW  response 10 min  shortfall 300 }
                reserve sink { direction down  requirement 25 MW }
                generator near at n { offer 100 MW at 10  rampUp 3 MW/min }
                generator far at s { offer 500 MW at 25 }
                consumer pump at s { bid 40 MW at 30  provides sink at 2 }
                load town at s { demand 200 MW }
                """);
        ProductResult north = run.stage(0).getProducts().get(0);
        check(north.getBought(), 30);
        check(north.getPrice(), 300);
        // The pump keeps 25 MW free, which costs it 30 - 25 and its offer of 2.
        check(run.stage(0).getProducts().get(1).getPrice(), 7);
        check(run.powers("near", "far", "pump"), 70, 145, -15);
        check(run.metric("penaltyCost"), 6000);
        check(run.cost(), 700 + 3625 - 450 + 50 + 6000);
    }

    @Test
    void rampHasADemandCurve() throws Exception {
        Figures run = snippet.under(
                "bus a  generator g at a { offer 100 MW at 10 }  generator slow at a { offer 100 MW at 18  rampUp 0 }  load l at a { demand 100 MW }",
                "stage s { buys rampUp upTo 20 MW at 30, rampUp upTo 30 MW at 9, rampUp upTo 40 MW at 2 }");
        check(run.stage(0).getProducts().get(0).getBought(), 50);
        check(run.stage(0).getProducts().get(0).getPrice(), 8);
        check(run.cost(), 1400);
    }

    @Test
    void makeWholeNetsReservesAndCoversConsumers() throws Exception {
        Figures run = snippet.commit("""
                bus a
                reserve spin { requirement 30 MW }
                generator base at a { offer 100 MW at 10  provides spin at 4 }
                generator dear at a { minimum 20 MW  offer 40 MW at 60  mustRun always  provides spin }
                generator peaker at a { offer 100 MW at 50 }
                consumer mill at a { minimum 60 MW  bid 60 MW at 40 }
                load town at a { demand 60 MW }
                """);
        // The mill takes 50 MW at 10 and 10 MW at 50, so it is worth taking, yet it pays 50 for all.
        check(run.prices("a"), 50);
        check(run.stage(0).getProducts().get(0).getPrice(), 44);
        check(run.account("mill").getUplift(), 600);
        // The dear unit loses 200 on energy, and earns 880 on reserve.
        check(run.account("dear").getUplift(), 0);
        check(run.account("town").getLevy(), 600 + 30 * 44);
        check(
                run.run().getAccounts().stream()
                        .mapToDouble(each -> each.getRevenue().get(0)
                                + each.getUplift().get(0)
                                - each.getLevy().get(0))
                        .sum(),
                0);
    }

    @Test
    void aShortfallIsNamedByPeriodBeforeAnySolve() throws Exception {
        Model model = Model.read(snippet.file(
                "bus a  generator g at a { minimum 40 MW  offer 100 MW at 10  mustRun always }  load l at a { demand [50, 130, 25] MW }",
                "with Commitment"));
        assertThat(model.findings())
                .extracting(Finding::message)
                .anyMatch(text -> text.contains("hour 2") && text.contains("30 MW"))
                .anyMatch(text -> text.contains("hour 3") && text.contains("15 MW"));
    }
}
