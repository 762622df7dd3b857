package org.gridclear.api;

import static org.gridclear.api.Figures.check;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Designs of several stages on one bus, against hand calculations. */
@ParameterizedClass
@ValueSource(strings = {"highs", "clp"})
class StagesTest {
    @TempDir
    Path folder;

    private final String solver;

    StagesTest(String solver) {
        this.solver = solver;
    }

    private Figures clear(String elements, String scenarios, String market) throws Exception {
        return Figures.of(Inputs.snippet(folder, """
                system S { bus a  %s }
                scenarios U for S { %s }
                market M %s
                study T { clear S under U with M }
                """.formatted(elements, scenarios, market)), solver);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.25, 1e-3, 1e-8})
    void aPriceDoesNotShrinkWithItsProbability(double chance) throws Exception {
        Figures run = clear(
                "generator g at a { offer 200 MW at 20  up 50 MW at 26  down 50 MW at 15 }  load town at a { demand 100 MW }",
                "usual probability 1 - %s { town 100 MW }  rare probability %s { town 130 %% }"
                        .formatted(chance, chance),
                "extends Stochastic { }");
        check(run.bus(1, "a").getPrice().get(1), 26);
        check(run.cost(), 2000 + chance * 30 * 26);
    }

    @Test
    void theTieRuleDecidesWhatCanBeBalanced() throws Exception {
        String units = """
                generator rigid at a { offer 100 MW at 20 }
                generator nimble at a { offer 100 MW at 20  up 100 MW at 22 }
                wind w at a { capacity 160 MW }
                load town at a { demand 180 MW  lostLoad 1000 }
                """;
        String wind = "gale probability 0.5 { w 160 MW }  calm probability 0.5 { w 0 MW }";
        Figures shared = clear(units, wind, "extends Conventional { }");
        check(shared.powers("rigid", "nimble"), 50, 50);
        check(shared.cost(), 2000 + 0.5 * (50 * 22 + 30 * 1000));
        // The nimble unit must keep 80 MW free. Of those schedules, this one is nearest to pro rata.
        Figures best = clear(units, wind, "extends Conventional { stage dayAhead { ties expectedCost } }");
        check(best.powers("rigid", "nimble"), 80, 20);
        check(best.cost(), 2000 + 0.5 * 80 * 22);
        check(best.prices("a"), 20);
    }

    @Test
    void relativeOffersMoveEachBlockAtItsOwnPrice() throws Exception {
        Figures run = clear(
                "generator g at a { offer 50 MW at 10  offer 50 MW at 20  up 30 MW at 110 % of offer  down 25 MW at 90 % of offer }"
                        + " load town at a { demand 60 MW  lostLoad 500 }",
                "less probability 0.5 { town 40 MW }  more probability 0.5 { town 95 MW }", "extends Conventional { }");
        check(run.stage(1).getCost(), -10 * 18 - 10 * 9, 30 * 22);
        check(run.bus(1, "a").getPrice(), 9, 500);
        check(run.dispatch(1, "town").getCurtailed(), 0, 5);
    }

    @Test
    void withNothingToBalanceThePriceStaysAsItWas() throws Exception {
        Figures run = clear(
                "generator g at a { offer 200 MW at 20  up 50 MW at 40 }  load town at a { demand 100 MW }",
                "same probability 1 { town 100 MW }",
                "extends Conventional { }");
        check(run.bus(1, "a").getPrice(), 20);
    }

    @Test
    void aThirdStageStartsFromTheSecond() throws Exception {
        Figures run = clear(
                "generator g at a { offer 200 MW at 20  up 10 MW at 25  up 10 MW at 28 }  load town at a { demand 100 MW  lostLoad 300 }",
                "peak probability 1 { town 135 MW }",
                "extends Conventional { stage late { sees actual  decides dispatch, shedding } }");
        check(run.dispatch(1, "g").getPower(), 120);
        check(run.dispatch(2, "g").getPower(), 135);
        check(run.bus(2, "a").getPrice(), 28);
        check(run.cost(), 2000 + 530 + 390);
        check(run.metric("sheddingCost"), 0);
    }

    @Test
    void perfectForesightIsOneStageThatSeesTheOutcome() throws Exception {
        Figures run = clear(
                "generator g at a { offer 200 MW at 20 }  solar sun at a { capacity 150 MW  price 1 }  load town at a { demand 100 MW }",
                "clear probability 0.25 { sun 1 pu }  dull probability 0.75 { sun 20 % }",
                "{ stage only { sees actual } }");
        check(run.bus(0, "a").getPrice(), 1, 20);
        check(run.cost(), 0.25 * 100 + 0.75 * 1430);
        check(run.metric("curtailedEnergy"), 12.5);
    }
}
