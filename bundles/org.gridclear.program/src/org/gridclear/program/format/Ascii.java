package org.gridclear.program.format;

import java.text.Normalizer;
import java.util.HexFormat;
import java.util.List;

/** Brings any text down to ASCII, which is all that solvers can be trusted to read. */
final class Ascii {
    private static final int LONGEST_COMMENT = 200;

    /** Latin letters that Unicode does not split into a base letter and an accent, and how they are spelt without. */
    private static final String WHOLE_LETTERS = "ßæÆœŒøØłŁđĐðÐþÞı";

    private static final List<String> SPELLINGS =
            List.of("ss", "ae", "Ae", "oe", "Oe", "o", "O", "l", "L", "d", "D", "d", "D", "th", "Th", "i");

    private Ascii() {}

    /** Letters of other scripts stay as they are. */
    static String withoutAccents(String text) {
        StringBuilder plain = new StringBuilder();
        for (char c : Normalizer.normalize(text, Normalizer.Form.NFKD).toCharArray()) {
            int whole = WHOLE_LETTERS.indexOf(c);
            if (whole >= 0) {
                plain.append(SPELLINGS.get(whole));
            } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
                plain.append(c);
            }
        }
        return plain.toString();
    }

    /** As in {@code u0416}. */
    static String code(char c) {
        return "u" + HexFormat.of().toHexDigits(c);
    }

    /** One line of limited length. It has no backslash, which would start an escape even in a Java comment. */
    static String comment(String text) {
        StringBuilder line = new StringBuilder();
        for (char c : text.toCharArray()) {
            if (line.length() >= LONGEST_COMMENT) {
                return line + "...";
            }
            if (c < ' ' || c > '~' || c == '\\') {
                line.append('<').append(code(c)).append('>');
            } else {
                line.append(c);
            }
        }
        return line.toString();
    }
}
