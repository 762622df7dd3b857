package org.gridclear.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridclear.api.Figures.check;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Zones, contingencies and users' own constraints, against hand calculations. */
@ParameterizedClass
@ValueSource(strings = {"highs", "clp"})
class NetworkRulesTest {
    private static final String CORRIDOR = """
            bus a  bus b  bus spur
            line p from a to b { reactance 0.1  limit 100 MW  emergencyLimit 120 MW }
            line q from a to b { reactance 0.1  limit 100 MW  emergencyLimit 120 MW }
            line r from a to b { reactance 0.2  limit 100 MW  emergencyLimit 120 MW }
            line radial from b to spur { reactance 0.1  limit 50 MW }
            generator cheap at a { offer 500 MW at 10  heatRate 1 pu  co2 1 tonne/MWh }
            generator dear at b { offer 500 MW at 30  heatRate 1 pu  co2 0.5 tonne/MWh }
            load town at b { demand [300, 100] MW }
            """;

    private final Snippet snippet;

    NetworkRulesTest(String solver, @TempDir Path folder) {
        snippet = new Snippet(folder, solver);
    }

    @Test
    void zonalClearingThenRedispatch() throws Exception {
        Figures run = Figures.of(
                Inputs.example("zonal-redispatch"),
                new ReadOptions(),
                new RunOptions().solver(snippet.solver()).market("Zonal"));
        check(run.prices("coast", "inland", "city"), 30, 30, 60);
        check(run.powers("offshore", "coal", "gas"), 300, 100, 150);
        check(run.dispatch(1, "coal").getPower(), 250);
        check(run.metric("redispatchCost"), 150 * 30 - 50 * 60);
    }

    @Test
    void aStageMaySeeOneBus() throws Exception {
        Figures run = snippet.under(CORRIDOR, "stage s { network single }");
        check(run.dispatch(0, "cheap").getPower(), 300, 100);
        assertThat(run.stage(0).getFlows()).isEmpty();
    }

    @Test
    void theLossOfAnyLineIsWithstood() throws Exception {
        check(snippet.commit(CORRIDOR).dispatch(0, "cheap").getPower(), 250, 100);
        // Without p, q takes two thirds.
        Path file = snippet.file(CORRIDOR, "with SecureCommitment");
        for (boolean plain : List.of(false, true)) {
            Figures run = Figures.of(
                    file,
                    new ReadOptions(),
                    new RunOptions().solver(snippet.solver()).plain(plain));
            check(run.dispatch(0, "cheap").getPower(), 180, 100);
            check(run.bus(0, "b").getPrice(), 30, 10);
        }
    }

    @Test
    void statedContingenciesMayTakeSeveralLinesAndBeOverloadedAtAPrice() throws Exception {
        check(
                snippet.clear(CORRIDOR + "contingency both of p, q", "with SecureCommitment")
                        .dispatch(0, "cheap")
                        .getPower(),
                120,
                100);
        Figures soft = snippet.clear("overload 15 " + CORRIDOR + "contingency both of p, q", "with SecureCommitment");
        check(soft.dispatch(0, "cheap").getPower(), 250, 100);
        check(soft.metric("penaltyCost"), 130 * 15);
    }

    @Test
    void anInterfaceLimitHasAShadowPrice() throws Exception {
        Figures run = snippet.commit(CORRIDOR + "constraint south { flow of p  flow of r times 2  atMost 120 MW }");
        // Of each MW sent, p carries 0.4 and r 0.2.
        check(run.dispatch(0, "cheap").getPower(), 150, 100);
        check(run.stage(0).getConstraints().get(0).getValue(), 120, 80);
        check(run.stage(0).getConstraints().get(0).getShadowPrice(), -20 / 0.8, 0);
    }

    @Test
    void anEmissionCapPricesCarbon() throws Exception {
        Figures run = snippet.commit(CORRIDOR + "constraint cap { co2  total  atMost 300 tonne }");
        check(run.metric("co2"), 300);
        check(run.stage(0).getConstraints().get(0).getShadowPrice(), -40);
        check(run.bus(0, "b").getPrice(), 50, 50);
        check(run.cost(), 200 * 10 + 200 * 30);
    }
}
