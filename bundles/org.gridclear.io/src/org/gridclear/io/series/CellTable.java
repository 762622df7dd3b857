package org.gridclear.io.series;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Finding;
import org.gridclear.model.source.Position;
import org.gridclear.model.source.Severity;

/**
 * The rows below a header, with numbers and dates read as in a series file. Rows count from 0, and the header is row
 * {@link #HEADER}.
 */
public final class CellTable {
    public static final int HEADER = -1;

    private static final Pattern ONE = Pattern.compile("1([.,]0+)?");
    private static final Pattern ZERO = Pattern.compile("0([.,]0+)?");
    private static final Pattern INFINITE = Pattern.compile("(?i)[-+]?(inf|infinity|unlimited|\u221E)");
    private static final Pattern SPREADSHEET_FAULT = Pattern.compile("(?i)#[a-z/0]+[!?]");
    private static final Pattern TOTAL = Pattern.compile("(grand)?totals?|sum|summe|gesamt|totale");
    private static final Set<String> YES = Set.of("true", "yes", "y", "on", "wahr", "vrai", "verdadero");
    private static final Set<String> NO = Set.of("false", "no", "n", "off", "falsch", "faux", "falso");

    /**
     * The times in a column.
     *
     * @param minutes since 1970; a time that states no offset counts as UTC
     * @param offset that of the first row, if it states one
     */
    public record Times(long[] minutes, @Nullable ZoneOffset offset) {}

    private final Place place;
    private final String order;
    private final Row header;
    private final List<Row> rows = new ArrayList<>();
    private final List<Finding> skipped = new ArrayList<>();
    private final DecimalMarks marks;

    CellTable(Grid grid, Row header, Notation notation) throws BadInputException {
        this.header = header;
        place = grid.place();
        order = notation.dates();
        marks = new DecimalMarks(
                grid.separator(),
                notation.decimal(),
                IntStream.range(0, header.width()).boxed().toList(),
                column -> rows.stream().map(row -> row.get(column)));
        Problems problems = new Problems(place);
        for (Row row : grid.rows()) {
            if (row.line() <= header.line() || row.cells().equals(header.cells())) {
                continue;
            }
            if (row.get(0).startsWith("# ")) {
                skipped.add(place.finding(row.line(), Severity.NOTE, "this comment is skipped", "table-skipped"));
            } else if (row.width() > header.width()) {
                problems.add(
                        row.line(),
                        "this row has " + row.width() + " cells, and the header has " + header.width()
                                + "; give each column a heading, and quote a cell that holds the separator",
                        "table-layout");
            } else {
                rows.add(row);
            }
        }
        problems.throwIfAny();
        if (rows.size() > 1 && isTotal(rows.get(rows.size() - 1).cells())) {
            int line = rows.remove(rows.size() - 1).line();
            skipped.add(place.finding(
                    line, Severity.WARNING, "this row is taken for a total, and is skipped", "table-skipped"));
        }
    }

    /** Whether a row has the word total, and nothing else but numbers. */
    public static boolean isTotal(List<String> cells) {
        List<String> words = cells.stream()
                .filter(cell -> !Numbers.looksLikeOne(cell) && !Numbers.isAbsent(cell))
                .toList();
        return words.size() == 1 && TOTAL.matcher(word(words.get(0))).matches();
    }

    /** A heading or name without case, accents, spaces or punctuation. */
    public static String word(String text) {
        return OmieColumn.plain(text);
    }

    /** A cell or name as a message quotes it. */
    public static String quote(String text) {
        return Problems.quote(text);
    }

    public static boolean looksLikeNumber(String cell) {
        return Numbers.looksLikeOne(cell);
    }

    public static boolean looksLikeDate(String cell) {
        return DateText.parse(cell) != null;
    }

    public List<String> headings() {
        return header.cells();
    }

    public int size() {
        return rows.size();
    }

    /** Notes on the comments among the rows. */
    public List<Finding> skipped() {
        return skipped;
    }

    public List<String> cells(int row) {
        return row(row).cells();
    }

    /** Empty in a column below 0, which stands for one that the table lacks. */
    public String text(int row, int column) {
        return column < 0 ? "" : row(row).get(column);
    }

    /** Whether a cell is empty or says that there is no value. A spreadsheet's fault, such as #REF!, is not absent. */
    public boolean isAbsent(int row, int column) {
        String cell = text(row, column);
        return Numbers.isAbsent(cell)
                && !INFINITE.matcher(cell).matches()
                && !SPREADSHEET_FAULT.matcher(cell).matches();
    }

    /** NaN if the cell is absent, and infinite if it says so. */
    public double number(int row, int column) throws BadInputException {
        String cell = text(row, column);
        if (cell.isEmpty()) {
            return Double.NaN;
        }
        double value = marks.parse(cell, column);
        if (!Double.isNaN(value) || isAbsent(row, column)) {
            return value;
        }
        if (INFINITE.matcher(cell).matches()) {
            return cell.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        throw fault(row, column, marks.objection(cell, column), "table-number");
    }

    /** Reads true or false, yes or no, and 1 or 0. */
    public boolean flag(int row, int column, boolean ifAbsent) throws BadInputException {
        String cell = text(row, column).toLowerCase(Locale.ROOT);
        if (YES.contains(cell) || ONE.matcher(cell).matches()) {
            return true;
        }
        if (NO.contains(cell) || ZERO.matcher(cell).matches()) {
            return false;
        }
        if (isAbsent(row, column)) {
            return ifAbsent;
        }
        throw fault(row, column, "is neither true nor false; write one of them", "table-value");
    }

    /** The dates, with any times of day, of some rows. The order of day and month must be stated, or show in one of them. */
    public Times times(int[] some, int column) throws BadInputException {
        DateText[] dates = new DateText[some.length];
        for (int k = 0; k < some.length; k++) {
            DateText date = DateText.parse(text(some[k], column));
            if (date == null) {
                throw fault(some[k], column, "is not a time; write one as 2020-03-01 06:00", "table-time");
            }
            dates[k] = date;
        }
        boolean dayFirst = isDayFirst(some, column, dates);
        long[] minutes = new long[some.length];
        ZoneOffset first = null;
        for (int k = 0; k < some.length; k++) {
            LocalDate day = dates[k].resolve(dayFirst);
            TimeText time = TimeText.parse(text(some[k], column).substring(dates[k].length()));
            if (day == null || time == null || time.seconds() % 60 != 0) {
                throw fault(some[k], column, "is not a whole minute of a day that exists", "table-time");
            }
            ZoneOffset offset = time.offset();
            first = k == 0 ? offset : first;
            if ((offset == null) != (first == null)) {
                throw fault(some[k], column, "and the first time do not both state an offset from UTC", "table-time");
            }
            minutes[k] = day.toEpochDay() * WallClock.DAY
                    + (time.seconds() - (offset == null ? 0 : offset.getTotalSeconds())) / 60;
        }
        return new Times(minutes, first);
    }

    /** The minutes since midnight of a cell such as 06:30, or -1 if it is no time of day. */
    public int timeOfDay(int row, int column) {
        TimeText time = TimeText.parseAlone(text(row, column));
        return time == null || time.offset() != null || time.seconds() % 60 != 0 ? -1 : time.seconds() / 60;
    }

    public Position position(int row) {
        return finding(row, Severity.NOTE, "", "").position();
    }

    public Finding finding(int row, Severity severity, String message, String code) {
        return place.finding(row(row).line(), severity, message, code);
    }

    public BadInputException fault(int row, String message, String code) {
        return place.error(row(row).line(), message, code);
    }

    /** The objection follows the cell and its column. */
    public BadInputException fault(int row, int column, String objection, String code) {
        String cell = text(row, column);
        return fault(
                row,
                (cell.isEmpty() ? "the empty cell" : quote(cell)) + " in column " + quote(text(HEADER, column)) + " "
                        + objection,
                code);
    }

    private Row row(int row) {
        return row == HEADER ? header : rows.get(row);
    }

    private boolean isDayFirst(int[] some, int column, DateText[] dates) throws BadInputException {
        if (!order.isEmpty()) {
            return order.equals("dmy");
        }
        if (DateText.mayBeginWithYear(List.of(dates))) {
            throw fault(
                    some[0],
                    column,
                    "may begin with the year; write it with four digits or, if it comes last, set --dates dmy or mdy",
                    "table-time");
        }
        int unclear = -1;
        for (int k = 0; k < dates.length; k++) {
            DateText date = dates[k];
            if (date.form() == DateText.Form.CERTAIN || date.first() == date.second()) {
                continue;
            }
            if (date.form() == DateText.Form.DOTTED || date.first() > 12 || date.second() > 12) {
                return date.second() <= 12;
            }
            unclear = unclear < 0 ? k : unclear;
        }
        if (unclear >= 0) {
            throw fault(
                    some[unclear],
                    column,
                    "may have the day or the month first; set --dates dmy or mdy, or write dates as 2020-03-01",
                    "table-time");
        }
        return true;
    }
}
