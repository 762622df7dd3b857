package org.gridclear.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridclear.dsl.Snippets.first;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gridclear.model.market.Market;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.ScenarioSet;
import org.gridclear.model.market.Study;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Finding;
import org.gridclear.model.source.Position;
import org.gridclear.model.source.Reading;
import org.gridclear.model.source.SourceText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models of several files. */
class ImportsTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    @Test
    void anObjectKnowsTheUsersFileThatHoldsIt() throws Exception {
        Path main = write("main.market", "import \"a/grid.market\" study X { clear S with Nodal }");
        Path grid = write("a/grid.market", "import \"gridclear:nodal\" system S { bus b }");
        Study study = first(MarketFiles.read(main).root(), Study.class);

        assertThat(MarketFiles.fileOf(study)).isEqualTo(main);
        assertThat(MarketFiles.fileOf(study.getSystem().getElements().get(0))).isEqualTo(grid);
        assertThat(MarketFiles.fileOf(study.getMarkets().get(0))).isNull();
        assertThat(MarketFiles.fileOf(MarketFactory.eINSTANCE.createStudy())).isNull();
    }

    @Test
    void everyFileOfTheLibraryIsPartOfTheWholeAndReadsAlone() throws Exception {
        List<SourceText> whole = Snippets.read("import \"gridclear:designs\"").sources();
        try (Stream<Path> files =
                Files.list(Snippets.ROOT.resolve("bundles/org.gridclear.dsl/src/org/gridclear/dsl/library"))) {
            for (Path file : files.toList()) {
                String location = "gridclear:" + file.getFileName().toString().replace(".market", "");
                assertThat(whole).extracting(SourceText::name).contains(location);
                assertThat(Snippets.findings("import \"" + location + "\"")).isEmpty();
            }
        }
    }

    @Test
    void importsAreTransitiveAndEachFileIsReadOnce() throws Exception {
        Path main =
                write("main.market", "import \"a/left.market\" import \"right.market\" study X { clear S with Nodal }");
        Path left = write("a/left.market", "import \"../grid #1.market\" import \"gridclear:nodal\"");
        Path right = write("right.market", "import \"./grid #1.market\" scenarios W for S {}");
        Path grid = write("grid #1.market", "system S {}");

        Reading reading = MarketFiles.read(main);

        assertThat(reading.findings()).isEmpty();
        assertThat(reading.sources())
                .extracting(SourceText::name)
                .containsExactly(
                        main.toString(), left.toString(), grid.toString(), "gridclear:nodal", right.toString());
        Study study = first(reading.root(), Study.class);
        ScenarioSet set = first(reading.root().getImports().get(1).getFile(), ScenarioSet.class);
        assertThat(study.getSystem()).isSameAs(set.getSystem());
        assertThat(study.getSystem().eResource().getURI().toFileString()).isEqualTo(grid.toString());
        assertThat(study.getMarkets().get(0).eResource().getURI().scheme()).isEqualTo("gridclear");
    }

    @Test
    void aRelativePathStaysRelativeInFindingsAndIsAbsoluteInTheUri() throws Exception {
        Path main = Path.of("").toAbsolutePath().relativize(write("main.market", "import \"sub/bad.market\""));
        write("sub/bad.market", "\nparameter p = q");

        Reading reading = MarketFiles.read(main);

        assertThat(reading.findings())
                .extracting(Finding::position)
                .containsExactly(
                        new Position(main.resolveSibling("sub/bad.market").toString(), 2, 15));
        assertThat(reading.root().eResource().getURI().toFileString())
                .isEqualTo(folder.resolve("main.market").toString());
    }

    @Test
    void aFileDoesNotSeeTheFileThatImportsIt() throws Exception {
        write("part.market", "parameter q = p");
        assertThat(MarketFiles.read(write("main.market", "import \"part.market\" parameter p = 1"))
                        .findings())
                .extracting(Finding::code)
                .containsExactly("unknown-name");
    }

    @Test
    void aMissingFileIsTheOnlyFinding() throws Exception {
        write("system.market", "system S {}");
        Path main = write("main.market", "import \"sytem.market\"\nstudy X { clear S }");
        assertThat(MarketFiles.read(main).findings())
                .containsExactly(Finding.error(
                        new Position(main.toString(), 1, 8),
                        "there is no file " + folder.resolve("sytem.market") + "; did you mean \"system.market\"?",
                        "missing-import"));
    }

    @Test
    void aSyntaxErrorInAnImportIsTheOnlyFinding() throws Exception {
        Path system = write("system.market", "system S { buss a }");
        Path main = write("main.market", "import \"system.market\" scenarios W for S { s probability 1 { w 0 } }");
        assertThat(MarketFiles.read(main).findings())
                .extracting(Finding::position)
                .containsExactly(new Position(system.toString(), 1, 12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gridclear:design | it has \"gridclear:designs\", \"gridclear:nodal\"",
                "gridclear:../library/nodal | the design library has no file",
                "nodal | did you mean \"gridclear:nodal\"?",
                "' ' | names no file",
                ". | is not a file",
                "data\\new.market | write / between folders"
            })
    void badLocationsAreExplained(String location, String message) {
        Reading reading = MarketFiles.read(new SourceText("m.market", "import \"" + location + "\""), folder);
        assertThat(reading.findings()).extracting(Finding::code).containsExactly("missing-import");
        assertThat(reading.findings().get(0).message()).contains(message);
        assertThat(reading.root().getImports().get(0).getFile()).isNull();
    }

    @Test
    void anImportThatIsNotTextIsReportedAtTheImport() throws Exception {
        write("data.bin", "abc\0def");
        assertThat(MarketFiles.read(new SourceText("m.market", "import \"data.bin\""), folder)
                        .findings())
                .singleElement()
                .asString()
                .startsWith("m.market:1:8: error: cannot import")
                .endsWith("this is not a text file [unreadable-file]");
    }

    @Test
    void aCircleIsNamed() throws Exception {
        Path a = write("a.market", "import \"b.market\"");
        Path b = write("b.market", "import \"a.market\"");
        assertThat(MarketFiles.read(write("main.market", "import \"a.market\"")).findings())
                .singleElement()
                .asString()
                .startsWith(b + ":1:8: error: the imports form a circle: " + a + " -> " + b + " -> " + a)
                .endsWith("[circular-import]");
        assertThat(MarketFiles.read(write("self.market", "import \"./self.market\""))
                        .findings())
                .extracting(Finding::message)
                .containsExactly("this file imports itself; remove the import");
    }

    @Test
    void aLongChainOfImportsNeedsNoDeepStack() throws Exception {
        for (int i = 0; i < 4000; i++) {
            write(i + ".market", "import \"" + (i + 1) + ".market\"");
        }
        write("4000.market", "");
        assertThat(MarketFiles.read(folder.resolve("0.market")).sources()).hasSize(4001);
    }

    @Test
    void theRootMustBeReadable() {
        assertThatThrownBy(() -> MarketFiles.read(folder.resolve("none.market")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("there is no such file");
    }

    @Test
    void theLibraryIsLinked() {
        Market stochastic = first(MarketFiles.library("gridclear:stochastic"), Market.class);
        assertThat(stochastic.getBase().getName()).isEqualTo("Conventional");
        assertThatThrownBy(() -> MarketFiles.library("gridclear:none")).isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"two-bus/two-bus.market", "rts24-wind/rts24-wind.market"})
    void theExamplesAreRead(String example) throws Exception {
        assertThat(MarketFiles.read(Snippets.ROOT.resolve("examples").resolve(example))
                        .findings())
                .isEmpty();
    }
}
