package org.gridclear.dsl.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.gridclear.model.quantity.Dimension;
import org.gridclear.model.quantity.Unit;

/** The units that the grammar accepts, and advice on those that it does not. */
public final class Units {
    private static final List<String> SYMBOLS =
            spellings(Language.GRAMMAR.getUnitRule().getAlternatives());
    private static final List<String> SIMPLE =
            SYMBOLS.stream().filter(symbol -> !symbol.contains("/")).toList();
    private static final Map<String, String> WORDS = words(Map.of(
            "%", "percent",
            "deg", "degree degrees °",
            "h", "hr hrs hour hours",
            "min", "mins minute minutes",
            "days", "d",
            "tonne", "t tonnes",
            "lb", "lbs"));
    private static final Set<String> OTHER_TIMES =
            Set.of("s", "sec", "second", "seconds", "week", "weeks", "month", "months", "year", "years");

    private Units() {}

    public static List<String> symbols() {
        return SYMBOLS;
    }

    /** Whether a text was most likely meant as a unit. */
    public static boolean resemblesUnit(String text) {
        return nearest(text) != null || OTHER_TIMES.contains(text);
    }

    /** The unit that a text most likely stands for, or null. */
    private static @Nullable String nearest(String text) {
        int slash = text.indexOf('/');
        if (slash >= 0) {
            String above = nearest(text.substring(0, slash));
            String below = text.substring(slash + 1);
            String divisor = above == null ? null : nearestDivisor(below, divisors(above));
            return divisor == null ? null : above + "/" + divisor;
        }
        for (String symbol : SIMPLE) {
            if (symbol.equalsIgnoreCase(text)) {
                return symbol;
            }
        }
        String lower = text.toLowerCase(Locale.ROOT);
        // Short units are all alike: MV is as near to MW as to MVA, and W to kW as to GW.
        return text.length() > 3 && !WORDS.containsKey(lower) ? Spelling.nearest(text, SIMPLE) : WORDS.get(lower);
    }

    /** Never one of another size, as MWh would be for GWh. */
    private static @Nullable String nearestDivisor(String text, List<String> divisors) {
        for (String divisor : divisors) {
            if (divisor.equalsIgnoreCase(text) || divisor.equals(nearest(text)) || divisor.equals(text + "h")) {
                return divisor;
            }
        }
        return null;
    }

    private static List<String> divisors(String above) {
        return SYMBOLS.stream()
                .filter(symbol -> symbol.startsWith(above + "/"))
                .map(symbol -> symbol.substring(above.length() + 1))
                .toList();
    }

    public static String explainUnknown(String text) {
        return Wording.quoted(text) + " is not a unit; " + advice(text);
    }

    private static String advice(String text) {
        if (text.equalsIgnoreCase("tons")) {
            return "write 'tonne' for 1000 kg, or 'ton' for 2000 lb";
        }
        if (text.equalsIgnoreCase("Btu/kWh")) {
            return "divide the number by 1000 and write MMBtu/MWh";
        }
        if (OTHER_TIMES.contains(text)) {
            return "give a time in min, h or days";
        }
        String near = nearest(text);
        if (near != null) {
            return (near.equalsIgnoreCase(text) ? "case matters, so " : "") + "did you mean '" + near + "'?";
        }
        String above = text.substring(0, Math.max(0, text.indexOf('/')));
        if (!divisors(above).isEmpty()) {
            return "after " + above + "/ only " + Wording.either(divisors(above)) + " can stand";
        }
        return "use " + String.join(", ", byMeasure()) + ", or a quotient such as EUR/MWh, MW/min or tonne/MMBtu";
    }

    /** The units without a slash: those of one dimension together, from the smallest. */
    private static List<String> byMeasure() {
        List<Dimension> dimensions =
                SIMPLE.stream().map(symbol -> unit(symbol).dimension()).toList();
        return SIMPLE.stream()
                .sorted(Comparator.comparing(
                        Units::unit,
                        Comparator.<Unit>comparingInt(unit -> dimensions.indexOf(unit.dimension()))
                                .thenComparingDouble(unit -> unit.multiplier() / unit.divisor())))
                .toList();
    }

    private static Unit unit(String symbol) {
        return Objects.requireNonNull(Unit.of(symbol), symbol);
    }

    public static String explainTakenForUnit(String word) {
        return "'" + word + "' was read as the unit of the number before it; if it is a participant, write \"" + word
                + "\" in quotes";
    }

    private static Map<String, String> words(Map<String, String> bySymbol) {
        Map<String, String> symbols = new HashMap<>();
        bySymbol.forEach((symbol, words) -> List.of(words.split(" ")).forEach(word -> symbols.put(word, symbol)));
        return symbols;
    }

    private static List<String> spellings(AbstractElement element) {
        List<String> spellings = new ArrayList<>(GrammarUtil.isOptionalCardinality(element) ? List.of("") : List.of());
        if (element instanceof Alternatives alternatives) {
            alternatives.getElements().forEach(choice -> spellings.addAll(spellings(choice)));
        } else if (element instanceof Group group) {
            List<String> starts = List.of("");
            for (AbstractElement part : group.getElements()) {
                starts = starts.stream()
                        .flatMap(start -> spellings(part).stream().map(start::concat))
                        .toList();
            }
            spellings.addAll(starts);
        } else {
            spellings.add(((Keyword) element).getValue());
        }
        return spellings;
    }
}
