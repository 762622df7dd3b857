package org.gridclear.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridclear.dsl.syntax.Lexeme;
import org.gridclear.dsl.syntax.Lexemes;
import org.gridclear.model.quantity.Unit;

/** A way to mend a problem, by edits of its document. It does what the finding advises, so the two always agree. */
public record Fix(String title, List<Edit> edits) {
    private static final Pattern MEANT = Pattern.compile("did you mean (?:'(.*)'|\"(.*)\")\\?$");
    private static final Pattern IN_LIBRARY =
            Pattern.compile("; (?:it|'(\\w+)') is in the design library, so add (import \"[^\"]+\")");
    private static final Pattern EXAMPLE = Pattern.compile("(?:as in|or) -?[0-9.]+ ([^ ,]+)");
    private static final Pattern BARE = Pattern.compile("-?\\s*[0-9][0-9.]*([eE][-+]?[0-9]+)?|\\[[^\\]]*\\]");

    public static List<Fix> of(Problem problem) {
        Document document = problem.site().document();
        Extent extent = problem.site().extent();
        String message = problem.finding().message();
        String code = problem.finding().code();
        List<Fix> fixes = new ArrayList<>();
        Matcher meant = MEANT.matcher(message);
        // A message cuts a long name short.
        if (meant.find() && !meant.group().endsWith("...'?")) {
            String word = meant.group(1);
            String text = word == null
                    ? Lexemes.string(meant.group(2))
                    : code.equals("unknown-name") ? Lexemes.name(word) : word;
            fixes.add(new Fix("Change to " + text, List.of(new Edit(extent, text))));
        }
        Matcher library = IN_LIBRARY.matcher(message);
        if (library.find()) {
            Edit addition = addImport(document, library.group(2));
            String name = library.group(1);
            fixes.add(
                    name == null
                            ? new Fix("Add " + library.group(2), List.of(addition))
                            : new Fix(
                                    "Change to " + name + " and add " + library.group(2),
                                    List.of(addition, new Edit(extent, name))));
        }
        if (code.equals("wrong-unit") && BARE.matcher(document.text(extent)).matches()) {
            Extent end = new Extent(extent.end(), extent.end());
            EXAMPLE.matcher(message)
                    .results()
                    .map(example -> example.group(1))
                    .filter(unit -> Unit.of(unit) != null)
                    .forEach(unit -> fixes.add(new Fix("Add the unit " + unit, List.of(new Edit(end, " " + unit)))));
        }
        return fixes;
    }

    /** Before the other imports, or else above the first declaration and the comments that are attached to it. */
    private static Edit addImport(Document document, String line) {
        List<Lexeme> lexemes = document.lexemes();
        int first = 0;
        while (lexemes.get(first).comment()) {
            first++;
        }
        boolean others = lexemes.get(first).text().equals("import");
        while (!others
                && first > 0
                && document.line(lexemes.get(first - 1).end()) + 1
                        >= document.line(lexemes.get(first).start())) {
            first--;
        }
        int start = lexemes.get(first).start();
        return document.edit(new Extent(start, start), line + (others ? "\n" : "\n\n"));
    }
}
