package org.gridclear.dsl.syntax;

import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;

/** Guesses what a misspelt word was meant to be. */
public final class Spelling {
    private static final int LONGEST_WORD = 200;

    private Spelling() {}

    /** The first of the candidates that differ least from the word, or null if none is close. Case counts for nothing. */
    public static @Nullable String nearest(String word, Iterable<String> candidates) {
        if (word.length() > LONGEST_WORD) {
            return null;
        }
        String lower = word.toLowerCase(Locale.ROOT);
        int best = (word.length() < 2 ? 0 : word.length() < 6 ? 1 : 2) + 1;
        String nearest = null;
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - word.length()) < best) {
                int edits = edits(lower, candidate.toLowerCase(Locale.ROOT));
                if (edits < best) {
                    best = edits;
                    nearest = candidate;
                }
            }
        }
        return nearest;
    }

    /** How many letters must be added, dropped, replaced or swapped with their neighbour. */
    private static int edits(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int least = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    least = Math.min(least, edits[i - 2][j - 2] + 1);
                }
                edits[i][j] = Math.min(least, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
            }
        }
        return edits[a.length()][b.length()];
    }
}
