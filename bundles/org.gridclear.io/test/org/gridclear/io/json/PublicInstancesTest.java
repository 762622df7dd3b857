package org.gridclear.io.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.gridclear.io.Imported;
import org.gridclear.model.market.Contingency;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Line;
import org.gridclear.model.market.Reserve;
import org.gridclear.model.market.ReserveOffer;
import org.gridclear.model.market.Spell;
import org.gridclear.model.market.Study;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.SourceText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublicInstancesTest {
    @ParameterizedTest
    @CsvSource({
        "pglib-uc/rts_gmlc/2020-01-27.json, 73, 1, 48 h",
        "pglib-uc/ca/Scenario400_reserves_3.json, 610, 200, 48 h",
        "pglib-uc/ferc/2015-01-01_lw.json, 934, 62, 48 h",
        "unitcommitment-jl/case118_2017-02-01.json, 54, 0, 36 h",
        "unitcommitment-jl/case14.json, 6, 1, 4 h",
        "unitcommitment-jl/case14-flex.json, 6, 1, 4 h"
    })
    void anInstanceIsWholeAndValid(String path, int units, int mustRun, String duration) throws Exception {
        Imported model = read(Imported.data(path));
        assertThat(model.all(Generator.class)).hasSize(units);
        assertThat(model.all(Spell.class)).hasSize(mustRun);
        assertThat(model.stated(Study.class, "Benchmark")).contains("duration " + duration);
        assertThat(model.codes()).doesNotContain("json-unknown-field");
        assertThat(model.validationErrors()).isEmpty();
    }

    @Test
    void theOldFormatKeepsItsOutagesAndReserve() throws Exception {
        Imported model = read(Imported.data("unitcommitment-jl/case118_2017-02-01.json"));
        assertThat(model.all(Line.class)).hasSize(186);
        assertThat(model.all(Contingency.class)).hasSize(177);
        assertThat(model.all(ReserveOffer.class)).hasSize(54);
        assertThat(Imported.text(model.get(Reserve.class, "Spinning").getRequirement()))
                .startsWith("[61.19, 59.66, ");
        assertThat(model.stated(Generator.class, "g1"))
                .contains(
                        "startups {cost 7122.56 USD} {after 2 h, cost 8421.82 USD} {after 4 h, cost 9503.93 USD}",
                        "rampUp 68.72 MW/h",
                        "startLimit 68.72 MW");
    }

    private static Imported read(Path file) throws BadInputException {
        return new Imported(JsonImporter.read(SourceText.read(file), Imported.library()));
    }
}
