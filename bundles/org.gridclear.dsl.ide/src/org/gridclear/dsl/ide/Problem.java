package org.gridclear.dsl.ide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridclear.dsl.syntax.Lexeme;
import org.gridclear.dsl.syntax.Lexemes;
import org.gridclear.model.source.Finding;
import org.gridclear.model.source.Reading;
import org.gridclear.model.source.SourceText;
import org.gridclear.model.validation.Validator;

/** A finding, with the text that it is about. */
public record Problem(Site site, Finding finding) {
    /** What {@code gridclear validate} finds for a document, also in the files that it depends on. */
    public static List<Problem> in(Workspace workspace, Document root) {
        Reading reading =
                workspace.withSeries(workspace.read(root, source -> source).reading());
        List<Finding> findings = Validator.findingsOf(reading, Map.of());
        Map<String, SourceText> sources = new HashMap<>();
        reading.sources().forEach(source -> sources.put(source.name(), source));
        Map<String, Document> documents = new HashMap<>(Map.of(root.name(), root));
        List<Problem> problems = new ArrayList<>();
        for (Finding finding : findings) {
            Document document = documents.computeIfAbsent(
                    finding.position().file(),
                    name -> workspace.documentOf(sources.getOrDefault(name, new SourceText(name, ""))));
            boolean model =
                    document == root || document.isLibrary() || document.name().endsWith(".market");
            int start = document.offset(finding.position());
            Extent extent = model
                    ? extent(document, start, finding.code())
                    : new Extent(start, document.offset(document.line(start), Integer.MAX_VALUE));
            problems.add(new Problem(new Site(document, extent), finding));
        }
        return problems;
    }

    private static Extent extent(Document document, int start, String code) {
        int index = document.indexAt(start);
        if (index < 0) {
            return new Extent(start, start);
        }
        List<Lexeme> lexemes = document.lexemes();
        Lexeme first = lexemes.get(index);
        int end = first.end();
        if (code.equals("unknown-unit")) {
            if (index + 2 < lexemes.size()
                    && lexemes.get(index + 1).text().equals("/")
                    && Lexemes.isWord(lexemes.get(index + 2).text())) {
                end = lexemes.get(index + 2).end();
            }
        } else if (code.equals("decimal-comma") || code.equals("unquoted-date")) {
            while (end < document.text().length()
                    && "0123456789,.-".indexOf(document.text().charAt(end)) >= 0) {
                end++;
            }
        } else if (first.inQuantity() && !code.matches("unknown-name|syntax-error|unclosed-.*|ambiguous-comma")) {
            end = document.quantityAround(index).end();
        }
        if (end < document.text().length()
                && Character.isLowSurrogate(document.text().charAt(end))) {
            end++;
        }
        return new Extent(first.start(), end);
    }
}
