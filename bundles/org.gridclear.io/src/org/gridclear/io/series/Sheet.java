package org.gridclear.io.series;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Position;
import org.gridclear.model.source.SourceText;

/** The cells below the header of a file. They share one buffer, since a year of 5-minute rows has millions. */
final class Sheet {
    private static final String SEPARATORS = "\t;,|";
    private static final int ROWS_SEARCHED = 100;

    private final String file;
    private final char separator;
    private final Header header;
    private final int width;
    private final StringBuilder cells = new StringBuilder();
    private int[] ends = new int[1024];
    private int[] lines = new int[1024];
    private int size;

    private Sheet(String file, char separator, Header header) {
        this.file = file;
        this.separator = separator;
        this.header = header;
        width = header.row().width();
    }

    /** The separator is the first with which the file shows a header and a time. */
    static Sheet read(SourceText source, Notes notes) throws BadInputException {
        Position start = Position.startOf(source.name());
        String text =
                source.text().replace('\u00A0', ' ').replace('\u202F', ' ').replace('\uFEFF', ' ');
        try {
            for (char separator : SEPARATORS.toCharArray()) {
                List<Row> top = new ArrayList<>();
                Iterator<CsvRecord> records = records(text, separator);
                while (top.size() < ROWS_SEARCHED && records.hasNext()) {
                    Row row = Row.of(records.next());
                    if (row.width() > 0) {
                        top.add(row);
                    }
                }
                Optional<Header> header = Header.find(top);
                if (header.isPresent()) {
                    Sheet sheet = new Sheet(source.name(), separator, header.get());
                    sheet.load(records(text, separator), notes);
                    return sheet;
                }
            }
        } catch (CsvParseException e) {
            throw new BadInputException(
                    start, "the file is not a table; look for a quote that is never closed", "series-layout");
        }
        throw new BadInputException(
                start,
                "found no row with a time and a number; a series needs a header, then rows such as"
                        + " 2020-03-01T06:00,12.5, or the columns Year, Month, Day and Period,"
                        + " separated by commas, semicolons or tabs; dates cannot be serial numbers or Unix times",
                "series-layout");
    }

    private static Iterator<CsvRecord> records(String text, char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .ignoreDifferentFieldCount(true)
                .ofCsvRecord(text)
                .iterator();
    }

    private void load(Iterator<CsvRecord> records, Notes notes) throws BadInputException {
        Problems problems = new Problems(file);
        while (records.hasNext()) {
            Row row = Row.of(records.next());
            if (row.line() <= header.row().line() || row.width() == 0 || repeatsHeader(row)) {
                continue;
            }
            if (isRemark(row)) {
                notes.add(row.line(), "this row holds neither a time nor a number, and is skipped", "series-skipped");
            } else if (row.width() > width) {
                problems.add(
                        row.line(),
                        "this row has " + row.width() + " cells, and the header has " + width
                                + "; give each column a heading, and quote a cell that holds the separator",
                        "series-layout");
            } else {
                add(row);
            }
        }
        problems.throwIfAny();
        if (size == 0) {
            throw error(header.row().line(), "there are no rows below the header", "series-layout");
        }
    }

    private boolean repeatsHeader(Row row) {
        return row.get(header.date()).equals(heading(header.date()))
                && row.cells().equals(header.row().cells());
    }

    /** Units under the header, a comment, or a line of text. */
    private boolean isRemark(Row row) {
        String date = row.get(header.date());
        if (!date.isEmpty() && Character.isDigit(date.charAt(0)) || DateText.parse(date) != null) {
            return false;
        }
        return row.get(0).startsWith("#") && !row.get(0).matches("#+|#[A-Z/0]+[!?]?")
                || !row.hasNumber() && row.cells().stream().noneMatch(cell -> cell.contains("\n"));
    }

    private void add(Row row) {
        if (size == lines.length) {
            lines = Arrays.copyOf(lines, 2 * size);
        }
        if ((size + 1) * width >= ends.length) {
            ends = Arrays.copyOf(ends, 2 * (size + 1) * width);
        }
        for (int column = 0; column < width; column++) {
            ends[size * width + column + 1] = cells.append(row.get(column)).length();
        }
        lines[size++] = row.line();
    }

    String file() {
        return file;
    }

    char separator() {
        return separator;
    }

    Header header() {
        return header;
    }

    int size() {
        return size;
    }

    int width() {
        return width;
    }

    String heading(int column) {
        return header.row().get(column);
    }

    String get(int row, int column) {
        int at = row * width + column;
        return cells.substring(ends[at], ends[at + 1]);
    }

    int line(int row) {
        return lines[row];
    }

    BadInputException error(int line, String message, String code) {
        return new BadInputException(new Position(file, Math.max(1, line), 1), message, code);
    }
}
