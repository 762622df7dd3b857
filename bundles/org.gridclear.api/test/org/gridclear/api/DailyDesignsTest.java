package org.gridclear.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridclear.api.Figures.check;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The library's daily designs where things go wrong, against hand calculations. */
@ParameterizedClass
@ValueSource(strings = {"highs", "clp"})
class DailyDesignsTest {
    private static final String SYSTEM = "lostLoad 3000  spill 100  bus b ";
    private static final String BASE = SYSTEM + "generator g at b { offer 100 MW at 20 } ";
    private static final String FAST =
            BASE + "generator f at b { fast  minimum 10 MW  offer 100 MW at 80  initialOutput 0 ";

    private final Snippet snippet;

    DailyDesignsTest(String solver, @TempDir Path folder) {
        snippet = new Snippet(folder, solver);
    }

    private Figures deterministic(String elements) throws Exception {
        return snippet.clear(elements, "with Deterministic");
    }

    /** With two scenarios that are alike, so that foresight changes nothing. */
    private Figures certain(String elements, String market) throws Exception {
        return snippet.clear(
                elements,
                "under W with " + market + " }\nscenarios W for S { x probability 0.5 { }  y probability 0.5 { }");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Deterministic", "Hybrid", "StochasticCommitment", "Stochastic"})
    void anOverloadIsChargedOnce(String market) throws Exception {
        Figures run = certain(SYSTEM + """
                bus a  line ab from a to b { reactance 0.1  limit 50 MW  overload 100 }
                generator cheap at a { offer 200 MW at 10 }  generator dear at b { offer 200 MW at 150 }
                load l at b { demand 100 MW }
                """, market);
        check(run.cost(), 1000 + 50 * 100);
        check(run.prices("a", "b"), 10, 110);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Deterministic", "Hybrid", "StochasticCommitment"})
    void hoursThatCannotBeBalancedHaveTheirStatedPrices(String market) throws Exception {
        Figures run = certain(
                SYSTEM
                        + "generator g at b { minimum 80 MW  offer 100 MW at 20  mustRun always }  load l at b { demand [50, 90, 130] MW }",
                market);
        check(run.bus(0, "b").getPrice(), -100, 20, 3000);
        check(run.dispatch(0, "l").getCurtailed(), 0, 0, 30);
        check(run.cost(), 270 * 20 + 30 * 100 + 30 * 3000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Deterministic", "StochasticCommitment"})
    void aShadowPriceCountsEveryScenario(String market) throws Exception {
        Figures run = certain(
                BASE
                        + "generator dear at b { offer 200 MW at 50 }  load l at b { demand 150 MW }  constraint k { output of g  atMost 60 MW }",
                market);
        check(run.stage(0).getConstraints().get(0).getShadowPrice(), -30);
    }

    @Test
    void noLoadIsShedToChargeAStore() throws Exception {
        Figures run = deterministic(BASE + """
                generator peaker at b { offer 20 MW at 50 }
                battery s at b { charge 20 MW  discharge 20 MW  capacity 60 MWh  initial 20 MWh }
                load l at b { demand [50, 120, 120] MW  actual 120 MW }
                """);
        check(run.metric("shedEnergy"), 0);
        check(run.dispatch(2, "s").getLevelShortfall().get(0, 0), 20);
        check(run.cost(), 3 * 3000 - 20 * 50);
    }

    @Test
    void aStoreThatLeaksFollowsItsPlanAtAFinerStep() throws Exception {
        Figures run = snippet.clear(
                BASE + """
                generator peaker at b { offer 100 MW at 90 }
                battery s at b { charge 10 MW  discharge 20 MW  capacity 40 MWh  leakage 1 % }
                load l at b { demand [50, 150] MW  actual 100 % }
                """, "with M }\nmarket M extends Deterministic { stage realTime { every 15 min  step 15 min }");
        check(run.dispatch(2, "s").getPower().get(0, 3), -10);
    }

    @Test
    void aTargetOutOfReachGivesWayAndIsReported() throws Exception {
        Figures run = deterministic(BASE + """
                reservoir r at b { discharge 10 MW  capacity 100 MWh  initial 10 MWh  inflow 1 MW  target 50 MWh }
                load l at b { demand [50, 50] MW  actual 100 % }
                """);
        check(run.metric("missedTargets"), 38);
        assertThat(run.run().getNotes()).anyMatch(note -> note.contains("38 MWh"));
    }

    @Test
    void aStoreThatEarnedMoneyGetsNoUplift() throws Exception {
        Figures run = deterministic(BASE + """
                generator peaker at b { offer 100 MW at 30 }
                battery s at b { discharge 10 MW  capacity 10 MWh  initial 10 MWh }
                load l at b { demand [150, 50] MW  actual [150, 220] MW }
                """);
        check(run.account("s").getRevenue(), 300);
        check(run.account("s").getUplift(), 0);
    }

    @Test
    void fastUnitsAreCommittedForTheReserveThatRealTimeBuys() throws Exception {
        Figures run = snippet.clear(
                FAST + "}  reserve r { requirement 20 MW }  load l at b { demand [90, 90] MW  actual 100 % }",
                "with M }\nmarket M extends Deterministic { stage realTime { buys reserves }");
        check(run.cost(), 2 * (80 * 20 + 10 * 80));
    }

    @Test
    void aUnitDoesNotStopIfItCouldNotBeBackInTime() throws Exception {
        Figures must = deterministic(
                FAST
                        + "minimumDown 6 h  mustRun from 4 h to 6 h }  load l at b { demand 90 MW  actual [120, 90, 90, 90, 90, 90] MW }");
        check(must.dispatch(2, "f").getPower(), 20, 10, 10, 10, 10, 10);
        Figures adding = snippet.under(
                FAST
                        + "minimumDown 4 h }  load l at b { demand [90, 90, 90, 90, 160, 90] MW  actual [120, 90, 90, 90, 160, 90] MW }",
                """
                stage ahead { decides commitment, dispatch, shedding }
                stage now { every 1 h  sees actual  adds commitment of fast  decides dispatch, shedding  redispatch atCost }
                """);
        check(adding.dispatch(1, "f").getPower(), 20, 10, 10, 10, 60, 0);
    }
}
