package org.gridclear.dsl.syntax;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.dsl.syntax.Prefix.Choice;
import org.gridclear.dsl.syntax.Prefix.Role;

/** How to mend the slips that are usual in one construct, such as a series, a spell or a constraint. */
final class Advice {
    /** Words from other tools, each with the keyword that takes its place wherever that can stand. */
    private static final Map<String, String> SYNONYMS = Map.ofEntries(
            Map.entry("storage", "battery"),
            Map.entry("store", "battery"),
            Map.entry("hydro", "reservoir"),
            Map.entry("area", "zone"),
            Map.entry("offer", "bid"),
            Map.entry("fuel", "burns"),
            Map.entry("startCost", "startup"),
            Map.entry("startupCost", "startup"),
            Map.entry("noLoadCost", "noLoad"),
            Map.entry("minUp", "minimumUp"),
            Map.entry("minDown", "minimumDown"),
            Map.entry("reserve", "provides"),
            Map.entry("unit", "in"),
            Map.entry("duration", "for"));

    private final Mismatch mismatch;
    private final Tokens tokens;
    private final int index;
    private final String found;
    private final String before;
    private final List<String> keywords;

    private Advice(Mismatch mismatch) {
        this.mismatch = mismatch;
        this.tokens = mismatch.tokens();
        this.index = mismatch.index();
        this.found = tokens.text(index);
        this.before = tokens.text(index - 1);
        this.keywords = mismatch.keywords();
    }

    /** Null if the slip is none of the usual ones. */
    static @Nullable String on(Mismatch mismatch) {
        return new Advice(mismatch).first();
    }

    private @Nullable String first() {
        if (mismatch.prefix().allows("]") || mismatch.prefix().expects(Role.NUMBER) && !follows("peak")) {
            return betweenBrackets();
        }
        String advice = onSeries();
        if (advice == null) {
            advice = onGenerator();
        }
        if (advice == null && keywords.contains("atMost")) {
            advice = onConstraint();
        }
        return advice == null ? onWord() : advice;
    }

    private String betweenBrackets() {
        if (found.equals("]")) {
            return before.equals(",") ? "leave out the last comma" : "a series needs at least one number";
        }
        if (Units.symbols().contains(found)) {
            return "write the unit once, after the ']'";
        }
        if (tokens.isNumber(index) || found.equals(";")) {
            return "put a comma between the numbers of a series, and use a point for decimals";
        }
        if (found.equals(".")) {
            return "a decimal point needs a digit on each side";
        }
        if (mismatch.prefix().allows("]") && (tokens.startsLine(index) || found.equals("}"))) {
            return "end the series with ']'";
        }
        return "a series holds plain numbers only; arithmetic applies to the whole of it, as in [0.8, 1] * peakLoad";
    }

    private @Nullable String onSeries() {
        boolean unit = Units.symbols().contains(found);
        if (before.equals("series") && mismatch.role(index - 1) == Role.VALUE && !tokens.startsLine(index)) {
            return "the path of a series needs double quotes";
        }
        if (unit && tokens.isString(index - 1) && tokens.text(index - 2).equals("series")) {
            return "write the unit of a file's numbers as { in " + found + " }";
        }
        if (unit && mismatch.role(index - 1) == Role.NUMBER) {
            return "'peak' takes a bare number, in the unit that 'in' gives";
        }
        if (unit && tokens.text(index - 3).equals("each")) {
            return "the unit of the numbers stands directly after the ']'";
        }
        if (keywords.contains("each") && (found.equals("every") || found.equals("step"))) {
            return "write 'each' for how long a value holds";
        }
        if (keywords.contains("column") && tokens.text(index - 4).equals("probability")) {
            return "a '{' after a path starts the options of the series, so put the probability in round brackets";
        }
        return null;
    }

    private @Nullable String onGenerator() {
        if (follows("startup")) {
            return "write startup { cost 500 }";
        }
        if (follows("cost")) {
            return found.equals("{")
                    ? "a start costs one amount, as in startup { cost 500 }"
                    : mismatch.prefix().allows("{") ? "write cost { linear 30 } for a price of 30 for each MWh" : null;
        }
        if (keywords.contains("to") && found.equals("until") && !tokens.startsLine(index)) {
            return "write 'from A to B', or 'until B' alone";
        }
        if (keywords.contains("always")) {
            return "write '" + before + " always', '" + before + " from A to B' or '" + before + " until B'";
        }
        if (keywords.contains("provides") && found.equals("upTo")) {
            return "write 'provides RESERVE upTo SIZE at PRICE', in that order";
        }
        return null;
    }

    private @Nullable String onConstraint() {
        if (found.matches("[<>=\u2264\u2265]")) {
            return "write a bound as 'atMost VALUE' or 'atLeast VALUE'";
        }
        if (found.matches("[-+*]") || tokens.isNumber(index) && !keywords.contains("of")) {
            return "terms are added without a sign between them, and a factor comes last, as in 'output of G times -2'";
        }
        boolean name = tokens.isNumber(index) || tokens.isString(index) || Lexemes.isWord(found);
        return name && keywords.contains("of") && !tokens.startsLine(index) && Spelling.nearest(found, keywords) == null
                ? "put 'of' before the name"
                : null;
    }

    private @Nullable String onWord() {
        String synonym = SYNONYMS.getOrDefault(found, "");
        if (keywords.contains(synonym)) {
            return "did you mean '" + synonym + "'?";
        }
        if (found.matches("(?i)true|false|yes|no")
                && mismatch.prefix().allows("}")
                && Lexemes.isWord(before)
                && mismatch.role(index - 1) == Role.KEYWORD) {
            return "'" + before + "' stands alone; leave it out where it does not hold";
        }
        if (before.equals("markov") && keywords.contains("probability")) {
            return "to draw scenarios, write 'drawn' before the '{' of the set";
        }
        if (tokens.text(index - 2).equals("tune") && mismatch.prefix().allows(",")
                || tokens.text(index - 4).equals("tune") && found.equals(",")) {
            return "'tune' takes two parameters: the upward quantile, and the downward";
        }
        return goesOnAfterComma() ? "put a comma before it" : null;
    }

    private boolean goesOnAfterComma() {
        List<Choice> commas = mismatch.prefix().choices().stream()
                .filter(choice -> choice.is(","))
                .toList();
        return Prefix.after(commas).choices().stream()
                .anyMatch(choice -> choice.role() == Role.KEYWORD && choice.is(found));
    }

    private boolean follows(String keyword) {
        return before.equals(keyword) && mismatch.role(index - 1) == Role.KEYWORD;
    }
}
