package org.gridclear.io.series;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A date as written, before the order of day and month is known.
 *
 * @param first the month, unless the form is open and the file turns out to put the day first
 * @param length how many characters of the cell it takes
 */
record DateText(int year, int first, int second, Form form, int length) {
    /** Whether the writing shows which number is the month. */
    enum Form {
        CERTAIN,
        /** As in 01.02.2020, where custom puts the day first. */
        DOTTED,
        OPEN
    }

    private static final String ENDS = "(?=$|[ Tt,_])";
    private static final String WEEKDAY = "(?:(?i:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)" + ENDS);
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)([01]\\d)([0-3]\\d)" + ENDS);
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4}|\\d\\d)" + ENDS);
    private static final Pattern DAY_NAME = Pattern.compile(
            WEEKDAY + "(?<day>\\d\\d?)[- ](?<month>[A-Za-z]{3,9})\\.?[- ](?<year>\\d{4}|\\d\\d)" + ENDS);
    private static final Pattern NAME_DAY =
            Pattern.compile(WEEKDAY + "(?<month>[A-Za-z]{3,9})\\.? (?<day>\\d\\d?),? (?<year>\\d{4})" + ENDS);
    private static final List<String> MONTHS =
            List.of("january february march april may june july august september october november december".split(" "));

    /** Reads the date with which a cell begins, if all that follows is a time of day. */
    static @Nullable DateText parse(String cell) {
        DateText date = atStart(cell);
        return date == null || TimeText.parse(cell.substring(date.length)) == null ? null : date;
    }

    static boolean hasTimeOfDay(String cell) {
        DateText date = atStart(cell);
        TimeText time = date == null ? null : TimeText.parse(cell.substring(date.length));
        return time != null && time.seconds() != 0;
    }

    static @Nullable DateText atStart(String cell) {
        for (Pattern pattern : List.of(YEAR_FIRST, COMPACT)) {
            Matcher m = pattern.matcher(cell);
            if (m.lookingAt()) {
                return new DateText(year(m.group(1)), number(m, 2), number(m, 3), Form.CERTAIN, m.end());
            }
        }
        Matcher last = YEAR_LAST.matcher(cell);
        if (last.lookingAt()) {
            Form form = last.group(2).equals(".") ? Form.DOTTED : Form.OPEN;
            return new DateText(year(last.group(4)), number(last, 1), number(last, 3), form, last.end());
        }
        for (Pattern pattern : List.of(DAY_NAME, NAME_DAY)) {
            Matcher m = pattern.matcher(cell);
            for (int month = 0; month < MONTHS.size() && m.lookingAt(); month++) {
                if (MONTHS.get(month).startsWith(m.group("month").toLowerCase(Locale.ROOT))) {
                    int day = Integer.parseInt(m.group("day"));
                    return new DateText(year(m.group("year")), month + 1, day, Form.CERTAIN, m.end());
                }
            }
        }
        return null;
    }

    private static int number(Matcher match, int group) {
        return Integer.parseInt(match.group(group));
    }

    private static int year(String digits) {
        int year = Integer.parseInt(digits);
        return digits.length() > 2 ? year : year + (year < 70 ? 2000 : 1900);
    }

    /** Null if there is no such day. */
    @Nullable
    LocalDate resolve(boolean dayFirst) {
        try {
            return dayFirst && form != Form.CERTAIN
                    ? LocalDate.of(year, second, first)
                    : LocalDate.of(year, first, second);
        } catch (DateTimeException e) {
            return null;
        }
    }
}
