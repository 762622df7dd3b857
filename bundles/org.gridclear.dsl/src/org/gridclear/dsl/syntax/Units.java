package org.gridclear.dsl.syntax;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;

/** The units that the grammar accepts, and advice on those that it does not. */
public final class Units {
    private static final List<String> SYMBOLS =
            spellings(Language.GRAMMAR.getUnitRule().getAlternatives());
    private static final Map<String, String> WORDS =
            Map.of("percent", "%", "degree", "deg", "degrees", "deg", "°", "deg", "hour", "h", "hours", "h");

    private Units() {}

    static List<String> symbols() {
        return SYMBOLS;
    }

    /** Whether a word can only be the first part of a unit, as EUR is. */
    static boolean isCurrency(String word) {
        return SYMBOLS.contains(word + "/h");
    }

    /** The unit that a text most likely stands for, or null. */
    public static @Nullable String nearest(String text) {
        for (String symbol : SYMBOLS) {
            if (symbol.equalsIgnoreCase(text)) {
                return symbol;
            }
        }
        // Short units are all alike: MV is as near to MW as to MVA, and W to kW as to GW.
        return text.length() > 3 && !WORDS.containsKey(text) ? Spelling.nearest(text, SYMBOLS) : WORDS.get(text);
    }

    public static String explainUnknown(String text) {
        String start = Wording.quoted(text) + " is not a unit; ";
        if (isCurrency(text)) {
            return start + "write " + text + "/MWh for a price, or " + text + "/h for a cost";
        }
        String near = nearest(text);
        if (near != null) {
            return start + (near.equalsIgnoreCase(text) ? "case matters, so " : "") + "did you mean '" + near + "'?";
        }
        List<String> simple = SYMBOLS.stream().filter(s -> !s.contains("/")).toList();
        return start + "use " + String.join(", ", simple) + ", or a currency unit such as EUR/MWh or USD/h";
    }

    public static String explainTakenForUnit(String word) {
        return "'" + word + "' was read as the unit of the number before it; if it is a participant, write \"" + word
                + "\" in quotes";
    }

    private static List<String> spellings(AbstractElement element) {
        if (element instanceof Alternatives alternatives) {
            return alternatives.getElements().stream()
                    .flatMap(choice -> spellings(choice).stream())
                    .toList();
        }
        if (element instanceof Group group) {
            List<String> starts = List.of("");
            for (AbstractElement part : group.getElements()) {
                starts = starts.stream()
                        .flatMap(start -> spellings(part).stream().map(start::concat))
                        .toList();
            }
            return starts;
        }
        return List.of(((Keyword) element).getValue());
    }
}
