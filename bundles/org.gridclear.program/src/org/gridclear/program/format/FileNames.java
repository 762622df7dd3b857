package org.gridclear.program.format;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** Names for the files of a program, in ASCII. Where that loses letters, a checksum keeps the names apart. */
final class FileNames {
    private static final int LONGEST = 100;
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)con|prn|aux|nul|(com|lpt)\\d");

    private FileNames() {}

    /** As in {@code Compare-Conventional-dayAhead}. */
    static String stem(String name) {
        String stem = fitted(String.join("-", words(name)), name);
        return WINDOWS_DEVICE.matcher(stem).matches() ? stem + "_" : stem;
    }

    /** As in {@code CompareConventionalDayAheadProgram}. The ending keeps it from hiding a class that it uses. */
    static String className(String name) {
        StringBuilder joined = new StringBuilder();
        for (String word : words(name)) {
            joined.append(Character.toUpperCase(word.charAt(0))).append(word, 1, word.length());
        }
        String start = fitted(joined.toString(), name);
        return (Character.isDigit(start.charAt(0)) ? "_" : "") + start + "Program";
    }

    private static List<String> words(String name) {
        return Arrays.stream(Ascii.withoutAccents(name).split("[^A-Za-z0-9]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static String fitted(String text, String name) {
        if (!text.isEmpty() && text.length() <= LONGEST && name.chars().allMatch(c -> c < 0x80)) {
            return text;
        }
        CRC32 checksum = new CRC32();
        checksum.update(name.getBytes(StandardCharsets.UTF_8));
        return text.substring(0, Math.min(text.length(), LONGEST)) + "_"
                + HexFormat.of().toHexDigits((int) checksum.getValue());
    }
}
