package org.gridclear.dsl.ide.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridclear.dsl.ide.lsp.Editor.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The services that reach into other files, in a folder with a space in its name. */
class AcrossFilesTest {
    private static final String GRID =
            "system S {\r\n  bus north // the north\r\n  bus south\r\n  wind farm at north\r\n  load north at south\r\n}\r\n";
    private static final String WEATHER =
            "import \"../grid.market\"\nscenarios W for S { a probability 1 { north 5  farm 1 MW } }\n";

    @TempDir
    Path temporary;

    private Path folder;
    private Editor editor;

    @BeforeEach
    void start() throws Exception {
        folder = temporary.toRealPath().resolve("my models");
        Files.createDirectories(folder.resolve("sub"));
        Files.writeString(folder.resolve("grid.market"), GRID);
        Files.writeString(folder.resolve("sub/weather.market"), WEATHER);
        Files.writeString(folder.resolve("unrelated.market"), "system S { bus north  wind farm at north }");
        editor = new Editor(folder).initialize();
    }

    @AfterEach
    void stop() throws IOException {
        editor.close();
    }

    private Map<String, String> renamed(String file, String text, String name) throws Exception {
        Map<String, String> results = new TreeMap<>();
        WorkspaceEdit edit =
                await(editor.documents.rename(new RenameParams(editor.id(file), editor.open(file, text), name)));
        for (var entry : edit.getChanges().entrySet()) {
            results.put(entry.getKey().replaceAll(".*/", ""), editor.applied(entry.getKey(), entry.getValue()));
        }
        return results;
    }

    private Location definition(String text) throws Exception {
        return await(editor.documents.definition(
                        new DefinitionParams(editor.id("a.market"), editor.open("a.market", text))))
                .getLeft()
                .get(0);
    }

    @Test
    void unsavedTextCountsForItsImportersUntilItIsClosed() throws Exception {
        String weather = editor.id("sub/weather.market").getUri();
        editor.open("sub/weather.market", WEATHER);
        assertThat(editor.diagnostics("sub/weather.market"))
                .noneMatch(each -> each.getMessage().contains("named 'farm'"));
        editor.open("grid.market", GRID.replace("farm", "turbines"));
        assertThat(editor.diagnostics(weather, next -> true))
                .anyMatch(each -> each.getMessage().contains("named 'farm'"));
        editor.documents.didClose(new DidCloseTextDocumentParams(editor.id("grid.market")));
        assertThat(editor.diagnostics(weather, next -> true))
                .noneMatch(each -> each.getMessage().contains("named 'farm'"));
    }

    @Test
    void findingsInAClosedImportComeAndGo() throws Exception {
        Files.writeString(folder.resolve("bad.market"), "oops");
        editor.open("a.market", "import \"bad.market\"");
        assertThat(editor.diagnostics(editor.id("bad.market").getUri(), next -> true))
                .hasSize(1);
        editor.open("a.market", "");
        assertThat(editor.diagnostics(editor.id("bad.market").getUri(), next -> true))
                .isEmpty();
    }

    @Test
    void aUriMayHaveAccentsEscapedOrNot() throws Exception {
        Assumptions.assumeTrue(
                System.getProperty("sun.jnu.encoding").equals("UTF-8"), "file names are not in UTF-8 here");
        Files.writeString(Files.createDirectory(folder.resolve("Côte d'Or")).resolve("p.market"), "parameter p = 1");
        for (String name : List.of("C%C3%B4te%20d%27Or/a.market", "Côte d'Or/b.market")) {
            String uri = folder.toUri() + name;
            editor.documents.didOpen(new DidOpenTextDocumentParams(
                    new TextDocumentItem(uri, "market", 1, "import \"p.market\" parameter q = p + r")));
            assertThat(editor.diagnostics(uri, next -> true))
                    .extracting(Diagnostic::getMessage)
                    .anyMatch(message -> message.contains("named 'r'"))
                    .noneMatch(message -> message.contains("no file"));
        }
    }

    @Test
    void definitionLeadsIntoImportsAndTheLibrary() throws Exception {
        assertThat(definition("import \"grid.market\" scenarios W for S { a probability 1 { no|rth 1 MW } }"))
                .isEqualTo(new Location(
                        editor.id("grid.market").getUri(), new Range(new Position(4, 7), new Position(4, 12))));
        assertThat(definition("import \"gr|id.market\"").getUri())
                .isEqualTo(editor.id("grid.market").getUri());
        Location library = definition("import \"gridclear:designs\" study X { with Nodal, Conven|tional }");
        assertThat(library.getUri()).endsWith("/conventional.market");
        assertThat(editor.text(library.getUri(), library.getRange())).isEqualTo("Conventional");
    }

    @Test
    void referencesKeepNameSpacesAndModelsApart() throws Exception {
        Position cursor = editor.open("grid.market", GRID.replace("load north", "load no|rth"));
        assertThat(await(editor.documents.references(
                        new ReferenceParams(editor.id("grid.market"), cursor, new ReferenceContext(false)))))
                .extracting(Location::getUri)
                .containsExactly(editor.id("sub/weather.market").getUri());
    }

    @Test
    void renameReachesClosedFilesQuotesAndKeepsComments() throws Exception {
        assertThat(renamed("grid.market", GRID.replace("farm", "fa|rm"), "Big farm"))
                .isEqualTo(Map.of(
                        "grid.market",
                        GRID.replace("farm", "\"Big farm\""),
                        "weather.market",
                        WEATHER.replace("farm", "\"Big farm\"")));
        assertThat(renamed("grid.market", GRID.replace("at north", "at no|rth"), "top"))
                .isEqualTo(Map.of(
                        "grid.market", GRID.replace("bus north", "bus top").replace("at north", "at top")));
        assertThat(renamed("grid.market", GRID.replace("farm", "fa|rm"), "h"))
                .containsEntry("weather.market", WEATHER.replace("farm", "\"h\""));
    }

    @Test
    void aStageIsRenamedWithThoseThatRestateIt() throws Exception {
        String markets =
                "market A { stage one {} stage two { inherits one } } market B extends A { stage o|ne {} stage new {} }";
        assertThat(renamed("a.market", markets, "x"))
                .containsEntry("a.market", markets.replace("|", "").replace("one", "x"));
        assertThatThrownBy(() -> renamed("a.market", markets.replace("|", "").replace("new", "n|ew"), "two"))
                .hasMessageContaining("something else");
    }

    @Test
    void renameRefusesWhatWouldChangeTheModel() throws Exception {
        String grid = GRID.replace("farm", "fa|rm");
        assertThatThrownBy(() -> renamed("grid.market", grid, "north")).hasMessageContaining("taken");
        assertThatThrownBy(() -> renamed("grid.market", grid, " ")).hasMessageContaining("empty");
        assertThatThrownBy(() -> renamed("a.market", "parameter |p = 1", "a b")).hasMessageContaining("one-word");
        String library = "import \"gridclear:designs\" market |M {} study X { with Nodal }";
        assertThatThrownBy(() -> renamed("a.market", library, "Nodal")).hasMessageContaining("something else");
        assertThatThrownBy(() -> renamed("a.market", library.replace("|", "").replace("Nodal", "No|dal"), "N"))
                .hasMessageContaining("design library");
        Files.writeString(folder.resolve("sub/weather.market"), WEATHER.replace("probability", "?"));
        assertThatThrownBy(() -> renamed("grid.market", grid, "x"))
                .hasMessageContaining("weather.market has a syntax error");
    }
}
