package org.gridclear.model.source;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The encoding of files that are not in Unicode. No file states it, and the machine's own would make results depend on
 * the machine, so it is Windows-1252 unless the user names another.
 */
public final class CodePage {
    /** The system property that names it. It outranks the variable GRIDCLEAR_CODE_PAGE. */
    public static final String PROPERTY = "gridclear.codePage";

    static final Charset WESTERN = Charset.forName("windows-1252");

    /** What other alphabets become in Windows-1252: a run of accented letters, or a sign within a word. */
    private static final Pattern GARBLED = Pattern.compile("[\\u00C0-\\u00FF]{4}|[\\u0080-\\u009F]"
            + "|\\p{L}[\\u00A3\\u00A5\\u00AF\\u00B3\\u00B9\\u00BE\\u00BF]\\p{L}|[\\u00A3\\u00AF]\\p{Ll}{2}"
            + "|[\\u0192\\u02C6\\u02DC\\u2020\\u2021\\u2030\\u2039]\\P{ASCII}");

    private CodePage() {}

    /** Takes a name such as windows-1250 or Shift_JIS, or a number. Empty if there is no such extension of ASCII. */
    public static Optional<Charset> named(String name) {
        try {
            Charset charset = Charset.forName(name.matches("\\d+") ? "windows-" + name : name);
            return new String(new byte[] {'a', '1', '\n'}, charset).equals("a1\n") && charset.canEncode()
                    ? Optional.of(charset)
                    : Optional.empty();
        } catch (IllegalArgumentException e) {
            return name.matches("\\d+") ? named("cp" + name) : Optional.empty();
        }
    }

    /** Empty unless the user has named one. */
    public static String setting() {
        String name = System.getProperty(PROPERTY, System.getenv().getOrDefault("GRIDCLEAR_CODE_PAGE", ""));
        return name.strip();
    }

    /** A warning if a text has been read as Windows-1252 for want of a setting, and does not look like it. */
    static Optional<Finding> doubt(SourceText source) {
        Matcher garbled = GARBLED.matcher(source.text());
        if (!setting().isEmpty() || !findNearAccents(garbled, source.text())) {
            return Optional.empty();
        }
        String before = source.text().substring(0, garbled.start());
        int line = 1 + (int) before.chars().filter(c -> c == '\n').count();
        return Optional.of(new Finding(
                new Position(source.name(), line, before.length() - before.lastIndexOf('\n')),
                Severity.WARNING,
                "the file is not in Unicode, and its letters look wrong in Windows-1252; save it as UTF-8, or name"
                        + " its code page, as in --code-page 1250",
                "code-page"));
    }

    /** Tries only the places at which a match can start, which in a file of many megabytes are few. */
    private static boolean findNearAccents(Matcher garbled, String text) {
        for (int k = 0; k < text.length(); k++) {
            if (text.charAt(k) >= 0x80
                    && (k > 0 && garbled.region(k - 1, text.length()).lookingAt()
                            || garbled.region(k, text.length()).lookingAt())) {
                return true;
            }
        }
        return false;
    }
}
