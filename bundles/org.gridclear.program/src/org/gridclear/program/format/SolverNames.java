package org.gridclear.program.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.gridclear.program.Family;
import org.gridclear.program.Label;
import org.gridclear.program.Program;

/** Spells labels for LP and MPS files. An element or a scenario is spelt the same in every row and column. */
final class SolverNames {
    // With a number and the ending of a split row, a name stays within the 100 characters that CBC takes.
    private static final int LONGEST_WORD = 40;
    private static final int LONGEST_NAME = 84;

    /** How the names start that some LP readers take for a number. */
    private static final Pattern LIKE_A_NUMBER = Pattern.compile("(?i)[^a-z_]|e\\d|inf|nan");

    private final Map<String, String> spellings = new HashMap<>();
    private final Map<String, String> families = new HashMap<>();
    private final List<String> legend = new ArrayList<>();

    SolverNames(Program program) {
        Set<String> texts = new LinkedHashSet<>();
        program.columns().forEach(column -> collect(column.label(), texts));
        program.rows().forEach(row -> collect(row.label(), texts));
        // Names that need no change go first, so that they keep their spelling.
        DistinctNames distinct = new DistinctNames();
        for (String text : texts) {
            if (text.length() <= LONGEST_WORD && text.chars().allMatch(SolverNames::isSafe)) {
                spellings.put(text, distinct.claim(text));
            }
        }
        for (String text : texts) {
            if (!spellings.containsKey(text)) {
                String spelling = distinct.claim(cut(cleaned(text), LONGEST_WORD));
                spellings.put(text, spelling);
                if (!spelling.equals(text.replace(' ', '_').replace('-', '_'))) {
                    legend.add(spelling + " stands for " + text);
                }
            }
        }
    }

    /** Not always unique: a scenario called 2 reads like a second block. */
    String of(Label label) {
        Family family = label.family();
        String scenario = label.scenario();
        Label spelt = new Label(
                new Family(families.computeIfAbsent(family.name(), SolverNames::start), family.meaning()),
                spellings.getOrDefault(label.element(), ""),
                label.part(),
                scenario == null ? null : spellings.get(scenario),
                label.period());
        return cut(spelt.toString(), LONGEST_NAME);
    }

    /** A line for each name of the model that is hard to tell from its spelling. */
    List<String> legend() {
        return legend;
    }

    private static void collect(Label label, Set<String> texts) {
        texts.add(label.element());
        String scenario = label.scenario();
        if (scenario != null) {
            texts.add(scenario);
        }
    }

    private static String start(String family) {
        String word = cleaned(family);
        return word.isEmpty() || LIKE_A_NUMBER.matcher(word).lookingAt() ? "_" + word : word;
    }

    private static String cleaned(String text) {
        StringBuilder word = new StringBuilder();
        for (char c : Ascii.withoutAccents(text).toCharArray()) {
            if (isSafe(c)) {
                word.append(c);
            } else {
                word.append(Character.isLetterOrDigit(c) ? Ascii.code(c) : "_");
            }
        }
        return word.toString();
    }

    private static boolean isSafe(int c) {
        return c < 0x80 && Character.isLetterOrDigit(c) || c == '_' || c == '.';
    }

    /** Drops the middle, since long names tend to differ at one end or the other. */
    private static String cut(String text, int longest) {
        int half = longest / 2 - 1;
        return text.length() <= longest ? text : text.substring(0, half) + ".." + text.substring(text.length() - half);
    }
}
