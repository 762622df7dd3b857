package org.gridclear.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridclear.api.Figures.check;

import java.nio.file.Path;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** One clearing of tiny networks, against hand calculations. */
@ParameterizedClass
@ValueSource(strings = {"highs", "clp"})
class NetworkClearingTest {
    private static final String TWO_UNITS = """
            bus a  bus b
            generator cheap at a { offer 500 MW at 10 }
            generator dear at b { offer 500 MW at 30 }
            load town at b { demand 100 MW }
            """;

    /** A third of what goes from one bus to another takes the long way round. */
    private static final String LOOP = """
            bus a  bus b  bus c
            line ab from a to b { reactance 0.1 }
            line bc from b to c { reactance 0.1 }
            line ac from a to c { reactance 0.1  limit 50 MW }
            generator cheap at a { offer 500 MW at 10 }
            generator dear at b { offer 500 MW at 30 }
            """;

    @TempDir
    Path folder;

    private final String solver;

    NetworkClearingTest(String solver) {
        this.solver = solver;
    }

    private Figures clear(String elements) throws Exception {
        return Figures.of(Inputs.nodal(folder, elements), solver);
    }

    private Run attempt(String elements) throws Exception {
        return Figures.runs(Inputs.nodal(folder, elements), new ReadOptions(), new RunOptions().solver(solver))
                .get(0);
    }

    @Test
    void aPriceIsTheCostOfOneMoreMegawattAndMayExceedEveryOffer() throws Exception {
        Figures run = clear(LOOP + "load town at c { demand 100 MW }");
        check(run.powers("cheap", "dear"), 50, 50);
        check(run.prices("a", "b", "c"), 10, 30, 50);
        check(clear(LOOP + "load town at c { demand 101 MW }").cost() - run.cost(), 50);
        check(run.metric("congestionRent"), 3000);
        check(run.flow(0, "ac").getShadowPrice(), 60);
    }

    @Test
    void atAKinkThePriceIsThatOfTheNextOfferAndNeverAZeroThatNobodyOffers() throws Exception {
        check(
                clear("bus a  generator g at a { minimum 50 MW  offer 100 MW at 30 }  load l at a { demand 50 MW }")
                        .prices("a"),
                30);
        check(
                clear("bus a  generator g at a { offer 50 MW at -10  offer 50 MW at 30 }  load l at a { demand 50 MW }")
                        .prices("a"),
                30);
        check(
                clear("bus a  generator g at a { offer 50 MW at 30 }  load l at a { demand 50 MW  lostLoad 900 }")
                        .prices("a"),
                30);
    }

    @Test
    void aPriceMayBeNegative() throws Exception {
        Figures run = clear(LOOP.replace("dear at b", "dear at c").replace("cheap at a", "cheap at b")
                + "load town at c { demand 200 MW }");
        check(run.prices("a", "b", "c"), -10, 10, 30);
    }

    @Test
    void aNegativeReactanceIsASeriesCapacitor() throws Exception {
        check(
                clear(TWO_UNITS + "line p from a to b { reactance 0.3 }  line q from a to b { reactance -0.1 }")
                        .flows("p", "q"),
                -50,
                150);
    }

    @Test
    void linesWithoutReactanceAreTiesThatShareEqually() throws Exception {
        Figures run = clear(
                TWO_UNITS
                        + "line p from a to b { reactance 0 }  line q from b to a { reactance 0 }  line r from a to b { reactance 0.1 }");
        check(run.flows("p", "q", "r"), 50, -50, 0);
        check(run.prices("a", "b"), 10, 10);
    }

    @Test
    void theTwoConventionsDiffer() throws Exception {
        String branches = """
                line p from a to b { reactance 0.1  resistance 0.1 }
                transformer q from a to b { reactance 0.1  ratio 2  shift 0.03 rad }
                """;
        // 1000 d + 500 (d - 0.03) = 100, against 500 d + 1000 d = 100.
        check(clear(TWO_UNITS + branches).flows("p", "q"), 230 / 3.0, 70 / 3.0);
        check(clear("dcModel powermodels\n" + TWO_UNITS + branches).flows("p", "q"), 100 / 3.0, 200 / 3.0);
    }

    @Test
    void angleLimitsBind() throws Exception {
        check(
                clear(TWO_UNITS + "line p from a to b { reactance 0.1  maximumAngle 0.04 rad }")
                        .powers("cheap", "dear"),
                40,
                60);
        check(
                clear(TWO_UNITS + "line p from b to a { reactance 0.1  minimumAngle 0 }")
                        .powers("cheap", "dear"),
                0,
                100);
        check(
                clear(TWO_UNITS + "line p from a to b { reactance -0.1  minimumAngle -0.04 rad }")
                        .powers("cheap", "dear"),
                40,
                60);
    }

    @Test
    void eachIslandHasItsOwnPriceOrNone() throws Exception {
        Figures run = clear(
                TWO_UNITS
                        + "bus empty  load farm at a { demand 5 MW }  bus dead { outOfService }  load lost at dead { demand 9 MW }");
        check(run.prices("a", "b"), 10, 30);
        assertThat(run.prices("empty")[0]).isNaN();
        check(run.cost(), 3050);
    }

    @Test
    void aLinkLosesPowerAndItsPricesDifferByTheLoss() throws Exception {
        Figures run = clear(TWO_UNITS + "link k from a to b { minimum 0  maximum 400 MW  fixedLoss 2 MW  loss 20 % }");
        check(run.flows("k"), 127.5);
        check(run.prices("a", "b"), 10, 12.5);
    }

    @Test
    void aLinkCarriesAsMuchAsItsCostAllows() throws Exception {
        check(
                clear(TWO_UNITS + "link k from a to b { limit 400 MW  cost { quadratic 0.25  constant 7 } }")
                        .cost(),
                400 + 1800 + 400 + 7);
        check(
                clear(
                                TWO_UNITS
                                        + "link k from a to b { limit 400 MW  curve { -9 MW costs 9, 0 costs 0, 30 MW costs 30, 40 MW costs 330 } }")
                        .flows("k"),
                30);
    }

    @Test
    void tiedOffersShareProRataAcrossALink() throws Exception {
        Figures run = clear(TWO_UNITS.replace("500 MW at 30", "125 MW at 10") + "link k from a to b { limit 90 MW }");
        check(run.powers("cheap", "dear"), 80, 20);
    }

    @Test
    void curvesMinimaAndCapacities() throws Exception {
        Figures run = clear("""
                bus a
                generator must at a { minimum 30 MW  offer 20 MW at 50  offer 40 MW at 60 }
                generator cut at a { capacity 25 MW  offer 20 MW at 1  offer 20 MW at 2  offer 20 MW at 3 }
                generator bent at a { capacity 90 MW  curve { 10 MW costs 150, 20 MW costs 250, 30 MW costs 450 } }
                generator pump at a { minimum -15 MW  capacity 0  cost { linear 25 } }
                load town at a { demand 100 MW }
                """);
        check(run.powers("must", "cut", "bent", "pump"), 30, 25, 60, -15);
        check(run.prices("a"), 20);
        check(run.cost(), 1600 + 30 + 1050 - 375);
    }

    @Test
    void loadIsShedOnlyAtItsValue() throws Exception {
        String shortfall = "bus a  generator g at a { offer 60 MW at 10 }  load town at a { demand 100 MW %s }";
        check(clear(shortfall.formatted("lostLoad 900")).prices("a"), 900);
        Run run = attempt(shortfall.formatted(""));
        assertThat(run.getStatus()).isEqualTo(Status.INFEASIBLE);
        assertThat(run.isSetCost()).isFalse();
        assertThat(run.getMessage()).contains("stage dispatch");
    }

    @Test
    void endlessGainIsUnbounded() throws Exception {
        assertThat(attempt("""
                bus a
                generator seller at a { capacity unlimited  cost { linear 1 } }
                generator buyer at a { minimum -unlimited  capacity 0  cost { linear 2 } }
                """).getStatus()).isEqualTo(Status.UNBOUNDED);
    }
}
