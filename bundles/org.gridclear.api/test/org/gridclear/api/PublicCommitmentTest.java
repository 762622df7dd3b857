package org.gridclear.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Commitment instances of other tools, against what those publish. The slow ones are in the benchmark. */
class PublicCommitmentTest {
    @TempDir
    Path folder;

    private static double published(String table, String instance) throws IOException {
        return Inputs.table(table + "/published_bounds.csv").stream()
                .filter(row -> row[0].equals(instance))
                .mapToDouble(row -> Double.parseDouble(row[1]))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"highs", "clp"})
    void pricesWithTheCommitmentFixed(String solver) throws Exception {
        List<String[]> rows = Inputs.table("unitcommitment-jl/expected_prices.csv").stream()
                .filter(row -> row[1].equals("fixed commitment"))
                .toList();
        assertThat(rows).hasSize(6);
        for (String[] row : rows) {
            Figures run = Figures.of(Inputs.data("unitcommitment-jl/" + row[0] + ".json"), solver);
            Figures.check(
                    run.bus(0, row[2]).getPrice().get(0, Integer.parseInt(row[3]) - 1), Double.parseDouble(row[4]));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "pglib-uc, rts_gmlc/2020-06-09, 0.5",
        "pglib-uc, rts_gmlc/2020-08-12, 0.5",
        "pglib-uc, ca/2014-09-01_reserves_0, 0.5",
        "unitcommitment-jl, case118_2017-02-01, 0.1"
    })
    void costsAreNearThePublishedBest(String source, String instance, double percent) throws Exception {
        assertThat(Figures.of(Inputs.data(source + "/" + instance + ".json"), "auto")
                        .cost())
                .isCloseTo(published(source, instance), withinPercentage(percent));
    }

    @Test
    void twoDaysOfRtsGmlcPassTheAuditWithTheirNetwork() throws Exception {
        Path data = Inputs.data("rts-gmlc");
        ReadOptions days = new ReadOptions().from("2020-07-05").days(2);
        assertThatThrownBy(() -> Model.read(data, days)).hasMessageContaining("--missing-actuals forecast");
        Figures run = Figures.of(data, days.forecastsForMissingActuals(true), new RunOptions());
        assertThat(run.run().getCycles()).hasSize(2);
        assertThat(run.stage(1).getFlows()).hasSize(121);
    }

    @ParameterizedTest
    @ValueSource(strings = {"unitcommitment-jl/case14.json", "prescient/5bus"})
    void anImportGivesTheSameDigitsAsItsSource(String name) throws Exception {
        Path text = folder.resolve("imported.market");
        Model.read(Inputs.data(name)).writeAsMarket(text, false);
        assertThat(Figures.of(text, "auto").everything())
                .containsExactly(Figures.of(Inputs.data(name), "auto").everything());
    }
}
