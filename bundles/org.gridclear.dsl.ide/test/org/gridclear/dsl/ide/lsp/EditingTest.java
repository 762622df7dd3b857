package org.gridclear.dsl.ide.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridclear.dsl.ide.lsp.Editor.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The services within one file, as a client sees them. */
class EditingTest {
    private static final String FILE = "a.market";
    private static final String GRID = "parameter size = 2 GW\nsystem S {\n  bus north\n  bus \"Bus A\"\n";

    @TempDir
    Path folder;

    private Editor editor;
    private TextDocumentIdentifier id;

    @BeforeEach
    void start() throws Exception {
        editor = new Editor(folder).initialize();
        id = editor.id(FILE);
    }

    @AfterEach
    void stop() throws IOException {
        editor.close();
    }

    private String marked(String text, String code) throws Exception {
        editor.open(FILE, text);
        return editor.text(
                id.getUri(),
                editor.diagnostics(FILE).stream()
                        .filter(each -> each.getCode().getLeft().equals(code))
                        .findFirst()
                        .orElseThrow()
                        .getRange());
    }

    @Test
    void aFindingCoversWhatItIsAbout() throws Exception {
        assertThat(marked("// é\r\nsystem \"\uD83D\uDE00\" { bus a  load L at \"no where\" }\r\n", "unknown-name"))
                .isEqualTo("\"no where\"");
        assertThat(marked(GRID + "load L at north { demand (2 + 3) * 4 h  lostLoad 5 } }", "wrong-unit"))
                .isEqualTo("(2 + 3) * 4 h");
        assertThat(marked("parameter p = 3 EUR/mwh", "unknown-unit")).isEqualTo("EUR/mwh");
        assertThat(marked("parameter p = 3,5", "decimal-comma")).isEqualTo("3,5");
        assertThat(marked("parameter p =", "syntax-error")).isEqualTo("=");
        assertThat(marked("\uD83D\uDE00", "syntax-error")).isEqualTo("\uD83D\uDE00");
    }

    @Test
    void changesByRangeCountUtf16Units() throws Exception {
        editor.open(FILE, "parameter a = 1\r\n/* \uD83D\uDE00 */ parameter b = c\r\n");
        assertThat(editor.diagnostics(FILE))
                .extracting(Diagnostic::getRange)
                .contains(new Range(new Position(1, 23), new Position(1, 24)));
        editor.change(
                FILE, new TextDocumentContentChangeEvent(new Range(new Position(1, 23), new Position(1, 24)), "a"));
        assertThat(editor.diagnostics(FILE)).noneMatch(each -> each.getSeverity() == DiagnosticSeverity.Error);
    }

    @Test
    void aKeywordUsedAsANameIsAName() throws Exception {
        editor.open(
                FILE,
                "/* a\r\nb */ system bus { oops\r\n dcModel matpower bus load load at at load { demand 5 MW * h } }");
        List<Integer> data = await(editor.documents.semanticTokensFull(new SemanticTokensParams(id)))
                .getData();
        List<String> shown = new ArrayList<>();
        for (int i = 0, line = 0, column = 0; i < data.size(); i += 5) {
            line += data.get(i);
            column = data.get(i + 1) + (data.get(i) == 0 ? column : 0);
            Range range = new Range(new Position(line, column), new Position(line, column + data.get(i + 2)));
            shown.add(editor.text(id.getUri(), range) + ":"
                    + Messages.LEGEND.getTokenTypes().get(data.get(i + 3)));
        }
        assertThat(String.join(" ", shown))
                .isEqualTo("/* a:comment b */:comment system:keyword bus:variable dcModel:keyword"
                        + " matpower:enumMember bus:keyword load:variable load:keyword at:variable at:keyword load:variable"
                        + " demand:keyword 5:number MW:type *:operator h:parameter");
    }

    private List<CompletionItem> items(String text) throws Exception {
        return await(editor.documents.completion(new CompletionParams(id, editor.open(FILE, text))))
                .getLeft();
    }

    private List<String> labels(String text) throws Exception {
        return items(text).stream().map(CompletionItem::getLabel).toList();
    }

    private String completed(String text, String label) throws Exception {
        CompletionItem item = items(text).stream()
                .filter(each -> each.getLabel().equals(label))
                .findFirst()
                .orElseThrow();
        return editor.applied(id.getUri(), List.of(item.getTextEdit().getLeft()));
    }

    @Test
    void completionFollowsGrammarAndScopeInHalfWrittenText() throws Exception {
        assertThat(labels(GRID + "  load L at |\n  bus late\n}\nsystem T { bus other }"))
                .containsExactly("north", "\"Bus A\"", "late");
        assertThat(labels(GRID + "  load L at no|")).containsExactly("north", "\"Bus A\"");
        assertThat(labels(GRID + "  nonsense here\n  load L at north { |"))
                .containsExactly("demand", "lostLoad", "actual", "technology", "outOfService");
        assertThat(labels(GRID + "  load L at north { demand |")).containsExactly("size", "series", "unlimited");
        assertThat(labels(GRID + "  load L at north { demand 5 |"))
                .contains("MW", "EUR/MWh", "lostLoad")
                .doesNotContain("north");
        assertThat(labels(GRID + "  wind h at north\n}\nscenarios W for S {\n  a probability 1 { |"))
                .containsExactly("\"h\"");
        assertThat(labels("market M { stage s { sees | } }")).containsExactly("expected", "scenarios", "actual");
        assertThat(labels("import \"gridclear:nodal\"\nstudy X { with |")).containsExactly("Nodal");
        assertThat(labels("// bus |")).isEmpty();
    }

    @Test
    void completionReplacesTheWordAtTheCursor() throws Exception {
        assertThat(completed("parameter p = 5 EUR/M|", "EUR/MWh")).isEqualTo("parameter p = 5 EUR/MWh");
        assertThat(completed("import \"grid|\"", "\"gridclear:designs\"")).isEqualTo("import \"gridclear:designs\"");
        assertThat(completed(GRID + "load L at \"Bu|\n}", "\"Bus A\"")).isEqualTo(GRID + "load L at \"Bus A\"\n}");
        assertThat(items(GRID + "  gen|\n}"))
                .anyMatch(item -> item.getInsertTextFormat() == InsertTextFormat.Snippet
                        && item.getTextEdit().getLeft().getNewText().startsWith("generator ${1:"));
    }

    private List<String> fixed(String text) throws Exception {
        Position cursor = editor.open(FILE, text);
        List<String> results = new ArrayList<>();
        for (var action : await(editor.documents.codeAction(
                new CodeActionParams(id, new Range(cursor, cursor), new CodeActionContext(List.of()))))) {
            results.add(editor.applied(
                    id.getUri(), action.getRight().getEdit().getChanges().get(id.getUri())));
        }
        return results;
    }

    @Test
    void quickFixesDoWhatTheFindingAdvises() throws Exception {
        assertThat(fixed(GRID + "load L at Bus|A }")).containsExactly(GRID + "load L at \"Bus A\" }");
        assertThat(fixed(GRID + "gener|atr G at north }")).containsExactly(GRID + "generator G at north }");
        assertThat(fixed("parameter p = 5 eur/m|wh")).containsExactly("parameter p = 5 EUR/MWh");
        assertThat(fixed(GRID + "load L at north { demand 5|0 } }"))
                .containsExactly(GRID + "load L at north { demand 50 MW } }");
        assertThat(fixed(GRID + "load L at north { demand 5|0 h } }")).isEmpty();
        assertThat(fixed("// Head\r\n\r\n// Own\r\nstudy X { with No|dal }"))
                .containsExactly("// Head\r\n\r\nimport \"gridclear:designs\"\r\n\r\n// Own\r\nstudy X { with Nodal }");
        assertThat(fixed("study X { with No|dl }"))
                .containsExactly("import \"gridclear:designs\"\n\nstudy X { with Nodal }");
        Files.writeString(folder.resolve("grid.market"), "");
        assertThat(fixed("import \"gr|id\"")).containsExactly("import \"grid.market\"");
    }

    private String hover(String text) throws Exception {
        return await(editor.documents.hover(new HoverParams(id, editor.open(FILE, text))))
                .getContents()
                .getRight()
                .getValue();
    }

    @Test
    void hoverGivesDocumentationAndValues() throws Exception {
        assertThat(hover("imp|ort \"x\"")).startsWith("Makes the declarations of another file");
        assertThat(hover("parameter p = series \"x\" { fill lin|ear }")).startsWith("A straight line between");
        assertThat(hover(GRID + "load L at north { demand si|ze / 4 + 500 kW }"))
                .startsWith("parameter size = 2000 MW")
                .endsWith("Value: 500.5 MW");
        assertThat(hover("parameter p = 0.|05 $/kWh")).isEqualTo("Value: 50 USD/MWh");
        assertThat(hover("parameter p = [1|, 2] MW")).contains("a series");
        assertThat(hover(GRID + "load L at nor|th }")).startsWith("bus north\n\n");
    }

    @Test
    void theOutlineHoldsWhileABraceIsMissing() throws Exception {
        editor.open(
                FILE,
                GRID
                        + "  lostLoad 9\n  load L at north { demand\n  wind W at north { capacity 1 MW }\n}\nstudy \"\" {}");
        var outline = await(editor.documents.documentSymbol(new DocumentSymbolParams(id)));
        assertThat(outline).extracting(each -> each.getRight().getName()).containsExactly("size", "S", "\"\"");
        List<String> children = new ArrayList<>();
        for (DocumentSymbol child : outline.get(1).getRight().getChildren()) {
            children.add(editor.text(id.getUri(), child.getRange()));
        }
        assertThat(children)
                .containsExactly(
                        "bus north", "bus \"Bus A\"", "load L at north { demand", "wind W at north { capacity 1 MW }");
    }

    @Test
    void formattingKeepsLineEndingsAndRefusesBrokenText() throws Exception {
        DocumentFormattingParams params = new DocumentFormattingParams(id, new FormattingOptions(4, true));
        editor.open(FILE, "system   S {\r\nbus a // first\r\n}");
        assertThat(editor.applied(id.getUri(), await(editor.documents.formatting(params))))
                .isEqualTo("system S {\r\n  bus a // first\r\n}\r\n");
        editor.open(FILE, "system S {");
        assertThatThrownBy(() -> await(editor.documents.formatting(params))).hasMessageContaining("is not closed");
    }
}
