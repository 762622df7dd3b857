package org.gridclear.io.matpower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Element;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.SourceText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Published cases. The expected values are read off their files. */
class PublicCasesTest {
    private static Path data(String name) {
        String folder = System.getenv("GRIDCLEAR_TEST_DATA");
        assumeTrue(folder != null && !folder.isEmpty(), "GRIDCLEAR_TEST_DATA does not name the public data");
        return Path.of(folder, name);
    }

    private static ImportedCase read(Path file) throws BadInputException {
        SourceText source = SourceText.read(file);
        assertThat(MatpowerImporter.recognises(source)).as(source.name()).isTrue();
        return new ImportedCase(MatpowerImporter.read(source));
    }

    @Test
    void aDcLineWithACost() throws BadInputException {
        assertThat(read(data("powermodels/case5_dc.m")).shown("DC1"))
                .isEqualTo(
                        "DcLink(name=DC1 from=3 to=5 minimum=10MW maximum=100MW fixedLoss=1MW loss=0.01pu cost=PolynomialCost(linear=40))");
    }

    @Test
    void anIsolatedBusAndEquipmentOutOfService() throws BadInputException {
        ImportedCase imported = read(data("powermodels/case7_tplgy.m"));
        assertThat(imported.system().getElements())
                .filteredOn(element -> element.isOutOfService())
                .extracting(Element::getName)
                .containsExactly("6", "B1", "B2", "B3", "B4", "DC1");
        assertThat(imported.all())
                .contains(
                        "Load(name=L6 bus=6 demand=100MW)",
                        "Load(name=Shunt7 bus=7 demand=1MW)",
                        "DcLink(name=DC2 from=5 to=6 minimum=0MW maximum=200MW fixedLoss=10MW)",
                        "DcLink(name=DC3 from=7 to=4 minimum=-200MW maximum=0MW fixedLoss=10MW)");
        assertThat(imported.finding("matpower-unmodelled-field")).contains("storage, switch");
    }

    @Test
    void versionOneWithBusNumbersOutOfSequence() throws BadInputException {
        assertThat(read(data("matpower/t_case9_opf.m")).system().getElements())
                .filteredOn(Bus.class::isInstance)
                .extracting(Element::getName)
                .containsExactly("1", "2", "30", "4", "5", "6", "7", "8", "9");
    }

    @ParameterizedTest
    @ValueSource(strings = {"matpower", "pglib-opf", "powermodels", "rts-gmlc/formats"})
    void everyCaseGivesAValidModel(String folder) throws IOException, BadInputException {
        List<Path> cases;
        try (Stream<Path> files = Files.list(data(folder))) {
            cases = files.filter(file -> file.toString().endsWith(".m")).toList();
        }
        assertThat(cases).isNotEmpty();
        for (Path file : cases) {
            assertThat(read(file).validationErrors()).as(file.toString()).isEmpty();
        }
    }
}
