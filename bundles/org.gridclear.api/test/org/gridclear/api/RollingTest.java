package org.gridclear.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridclear.api.Figures.check;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs of many clearings, against hand calculations. */
@ParameterizedClass
@ValueSource(strings = {"highs", "clp"})
class RollingTest {
    private static final String PEAKER =
            "lostLoad 1000  spill 200  bus a  generator peaker at a { offer 500 MW at 50 } ";
    private static final String HOURLY = "stage s { every 1 h  decides commitment, dispatch, shedding }";
    private static final String TWO_STAGES = """
            stage ahead { decides commitment, dispatch, shedding }
            stage now { every %s  sees actual  decides dispatch, shedding  redispatch atCost }
            """;

    private final Snippet snippet;

    RollingTest(String solver, @TempDir Path folder) {
        snippet = new Snippet(folder, solver);
    }

    @Test
    void statusTimeInStatusAndOutputCarryOver() throws Exception {
        Figures run = snippet.under(PEAKER + """
                load l at a { demand 100 MW }
                generator g at a {
                  minimum 20 MW  offer 100 MW at [10, 10, 90, 90, 90, 10, 10, 10]  minimumUp 4 h  minimumDown 2 h
                  rampUp 30 MW/h  startup { cost 1 }  startup { after 3 h  cost 7 }  initiallyOff 8 h
                }""", HOURLY);
        check(run.joined(cycle -> cycle.dispatch(0, "g").getPower()), 30, 60, 20, 20, 0, 0, 30, 60);
        check(run.joined(cycle -> cycle.dispatch(0, "g").getStartCost()), 7, 0, 0, 0, 0, 0, 1, 0);
    }

    @Test
    void theLevelOfAStoreCarriesOverAndLookAheadFillsIt() throws Exception {
        String elements =
                "lostLoad 1000  spill 200  bus a  generator g at a { offer 500 MW at [10, 20, 90, 80] }  load l at a { demand 100 MW } "
                        + "battery s at a { charge 30 MW  discharge 40 MW  capacity 50 MWh }";
        check(
                snippet.under(elements, "stage s { every 2 h }")
                        .joined(cycle -> cycle.dispatch(0, "s").getLevel()),
                30,
                0,
                0,
                0);
        check(
                snippet.under(elements, "stage s { every 2 h  lookAhead 2 h }")
                        .joined(cycle -> cycle.dispatch(0, "s").getLevel()),
                30,
                50,
                10,
                0);
    }

    @Test
    void realTimeLooksAheadToAPlannedStop() throws Exception {
        Figures run = snippet.under(PEAKER + """
                load l at a { demand [40, 40, 40, 0] MW  actual [200, 200, 200, 0] MW }
                generator g at a { minimum 30 MW  offer 200 MW at 10  rampDown 50 MW/h  stopLimit 40 MW }
                """, TWO_STAGES.formatted("1 h"));
        check(run.dispatch(1, "g").getPower(), 140, 90, 40, 0);
        check(run.metric("relaxedRamp"), 0);
    }

    @Test
    void aRampThatCannotBeKeptGivesWayAndIsReported() throws Exception {
        Figures run = snippet.under(PEAKER + """
                load l at a { demand 200 MW }
                generator g at a { offer [200, 50, 50] MW at 10  rampDown 60 MW/h }
                """, HOURLY);
        check(run.joined(cycle -> cycle.dispatch(0, "g").getPower()), 200, 50, 50);
        check(run.joined(cycle -> cycle.bus(0, "a").getPrice()), 50, 50, 50);
        check(run.metric("relaxedRamp"), 90);
        assertThat(run.run().getNotes()).anyMatch(note -> note.contains("90 MW") && note.contains("g in hour 2"));
    }

    @Test
    void anHourThatCannotBeBalancedShedsOrSpillsAndTheRunGoesOn() throws Exception {
        Figures run = snippet.under(PEAKER + """
                load l at a { demand 100 MW  actual [100, 700, 10, 100] MW }
                generator g at a { minimum 40 MW  offer 150 MW at 10 }
                """, TWO_STAGES.formatted("1 h"));
        check(run.bus(1, "a").getPrice(), 10, 1000, -200, 10);
        check(run.metric("sheddingCost"), 50 * 1000);
        check(run.metric("penaltyCost"), 30 * 200);
        assertThat(run.run().getNotes())
                .containsExactly(
                        "50 MWh of load is shed, first at l in hour 2",
                        "30 MWh of surplus is dumped, first at bus a in hour 3");
    }

    @Test
    void aFinerStageIsPaidForItsOwnDeviations() throws Exception {
        Figures run = snippet.under(PEAKER + """
                load l at a { demand 100 MW  actual [100, 140, 80, 100] MW each 15 min }
                generator g at a { offer 120 MW at 10 }
                """, TWO_STAGES.formatted("15 min  step 15 min"));
        check(run.bus(1, "a").getPrice(), 10, 50, 10, 10);
        check(run.dispatch(1, "g").getPayment(), 0, 250, -50, 0);
        check(run.cost(), 1000 + 20 * 50 / 4.0);
    }

    /**
     * A design that is in no paper. A morning auction sees one bus and commits the slow unit. Every two hours an
     * intraday auction sees the network and the true wind, and may add the fast unit. Only energy is paid.
     */
    @Test
    void aNewDesignIsTextAlone() throws Exception {
        Figures run = snippet.under("""
                lostLoad 1000  spill 1000  bus north  bus south
                line tie from north to south { reactance 0.1  limit 120 MW }
                wind farm at north { capacity 200 MW  forecast 100 MW  actual [100, 100, 20, 20] MW }
                generator coal at north { minimum 10 MW  offer 80 MW at 20  startup { cost 300 }  initialOutput 0 }
                generator gas at south { fast  minimum 10 MW  offer 100 MW at 60  startup { cost 100 }  initialOutput 0 }
                load town at south { demand 150 MW }
                """, """
                stage morning { network single  decides commitment, dispatch }
                stage intraday { every 2 h  sees actual  decides dispatch, shedding  adds commitment of fast  redispatch atCost }
                settle energyOnly  makeWhole daily
                """);
        check(run.dispatch(0, "coal").getPower(), 50, 50, 50, 50);
        check(run.dispatch(1, "coal").getPower(), 20, 20, 80, 80);
        check(run.dispatch(1, "gas").getPower(), 30, 30, 50, 50);
        check(run.bus(1, "north").getPrice(), 20, 20, 60, 60);
        check(run.cost(), 200 * 20 + 160 * 60 + 400);
        // Coal sells 200 MWh at 20, buys 60 back at 20 and sells 60 more at 60. Gas earns just its offer.
        check(run.account("coal").getProfit(), 6400 - 4300);
        check(run.account("gas").getUplift(), 100);
        check(run.account("farm").getRevenue(), 8000 - 160 * 60);
        // The operator pays for the redispatch of the first two hours.
        check(run.metric("congestionRent"), 60 * 20 - 60 * 60);
    }
}
