package org.gridclear.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.gridclear.dsl.ide.Document;
import org.gridclear.dsl.ide.Edit;
import org.gridclear.dsl.ide.Extent;
import org.gridclear.dsl.ide.Heading;
import org.gridclear.dsl.ide.Highlight;
import org.gridclear.dsl.ide.Problem;
import org.gridclear.dsl.ide.Proposal;
import org.gridclear.dsl.ide.Proposal.Sort;
import org.gridclear.dsl.syntax.Lexemes;
import org.gridclear.model.source.Finding;

/** Puts the answers of the services in the protocol's terms. */
@NonNullByDefault({})
final class Messages {
    /** In the order of {@link Highlight.Style}. */
    static final SemanticTokensLegend LEGEND = new SemanticTokensLegend(
            List.of(
                    "keyword",
                    "enumMember",
                    "type",
                    "operator",
                    "number",
                    "string",
                    "comment",
                    "variable",
                    "parameter"),
            List.of("declaration"));

    private Messages() {}

    static int offset(Document document, Position position) {
        return document.offset(position.getLine(), position.getCharacter());
    }

    static @NonNull Extent extent(Document document, Range range) {
        int start = offset(document, range.getStart());
        return new Extent(start, Math.max(start, offset(document, range.getEnd())));
    }

    static Range range(Document document, Extent extent) {
        return new Range(
                new Position(document.line(extent.start()), document.column(extent.start())),
                new Position(document.line(extent.end()), document.column(extent.end())));
    }

    static List<TextEdit> edits(Document document, List<Edit> edits) {
        return edits.stream()
                .map(edit -> new TextEdit(range(document, edit.extent()), edit.text()))
                .toList();
    }

    static Diagnostic diagnostic(Problem problem) {
        Finding finding = problem.finding();
        DiagnosticSeverity severity = switch (finding.severity()) {
            case ERROR -> DiagnosticSeverity.Error;
            case WARNING -> DiagnosticSeverity.Warning;
            case NOTE -> DiagnosticSeverity.Information;
        };
        return new Diagnostic(
                range(problem.site().document(), problem.site().extent()),
                finding.message(),
                severity,
                "gridclear",
                finding.code());
    }

    static SemanticTokens tokens(Document document) {
        List<Integer> data = new ArrayList<>();
        int line = 0;
        int column = 0;
        for (Highlight highlight : Highlight.in(document)) {
            int start = highlight.extent().start();
            int down = document.line(start) - line;
            data.addAll(List.of(
                    down,
                    document.column(start) - (down == 0 ? column : 0),
                    highlight.extent().end() - start,
                    highlight.style().ordinal(),
                    highlight.declaration() ? 1 : 0));
            line += down;
            column = document.column(start);
        }
        return new SemanticTokens(data);
    }

    static CompletionItem item(Document document, Proposal proposal, boolean snippets) {
        CompletionItem item = new CompletionItem(proposal.label());
        item.setKind(
                switch (proposal.sort()) {
                    case NAME -> CompletionItemKind.Variable;
                    case ENUM_WORD -> CompletionItemKind.EnumMember;
                    case UNIT -> CompletionItemKind.Unit;
                    case KEYWORD -> CompletionItemKind.Keyword;
                    case SNIPPET -> CompletionItemKind.Snippet;
                    case FILE -> CompletionItemKind.File;
                });
        item.setSortText(proposal.sort().ordinal() + proposal.label());
        item.setDetail(proposal.detail());
        if (!proposal.documentation().isEmpty()) {
            item.setDocumentation(proposal.documentation());
        }
        boolean fields = snippets && proposal.sort() == Sort.SNIPPET;
        item.setInsertTextFormat(fields ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
        item.setTextEdit(Either.forLeft(new TextEdit(
                range(document, proposal.edit().extent()),
                fields ? proposal.edit().text() : proposal.plainText())));
        return item;
    }

    static DocumentSymbol symbol(Document document, Heading heading) {
        SymbolKind kind = switch (heading.kind()) {
            case "parameter" -> SymbolKind.Constant;
            case "system", "market", "study", "scenario set" -> SymbolKind.Module;
            default -> SymbolKind.Object;
        };
        return new DocumentSymbol(
                heading.name().isBlank() ? Lexemes.string(heading.name()) : heading.name(),
                kind,
                range(document, heading.whole()),
                range(document, heading.nameExtent()),
                heading.kind(),
                heading.children().stream()
                        .map(child -> symbol(document, child))
                        .toList());
    }
}
