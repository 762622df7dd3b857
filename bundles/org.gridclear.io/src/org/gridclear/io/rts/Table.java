package org.gridclear.io.rts;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gridclear.io.Findings;
import org.gridclear.io.Remark;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Position;
import org.gridclear.model.source.SourceText;

/** A CSV table as the file has it. Headings match in any letter case. */
final class Table {
    private static final String SEPARATORS = ",;\t|";
    private static final Pattern SPACES = Pattern.compile("[\\s\\h\\uFEFF]+");
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Remark SKIPPED =
            Remark.note("rts-skipped-row", "rows above the header, comments and repeated headers are skipped");
    private static final Remark SHORT_ROW = Remark.warning(
            "rts-short-row",
            "a row has fewer cells than the header, so the rest count as empty; check that it is whole");

    private final Map<String, Integer> columns = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final Row header;
    private char decimalMark = '.';
    private boolean marksAreClear = true;

    private Table(Position position, List<String> headings) {
        header = new Row(this, position, headings);
    }

    /** Stands for a table that the folder does not have. */
    static Table absent(String file) {
        return new Table(Position.startOf(file), List.of());
    }

    static Table read(SourceText source, TableKind kind, Findings findings) throws BadInputException {
        if (source.text().isBlank()) {
            return absent(source.name());
        }
        for (char separator : SEPARATORS.toCharArray()) {
            List<CsvRecord> records = records(source, separator);
            for (int i = 0; i < records.size(); i++) {
                List<String> cells = cells(records.get(i));
                boolean isHeader = kind.key.isEmpty()
                        ? i == 0 && (cells.size() > 1 || cells.get(0).chars().allMatch(c -> SEPARATORS.indexOf(c) < 0))
                        : cells.stream().anyMatch(kind.key::equalsIgnoreCase);
                if (isHeader) {
                    Table table = new Table(place(source, records.get(i)), cells);
                    table.index(kind, findings);
                    for (int k = 0; k < records.size(); k++) {
                        if (k != i) {
                            table.add(new Row(table, place(source, records.get(k)), cells(records.get(k))), findings);
                        }
                    }
                    table.findDecimalMark(separator);
                    return table;
                }
            }
        }
        throw new BadInputException(
                Position.startOf(source.name()),
                "found no header" + (kind.key.isEmpty() ? "" : " with the column \"" + kind.key + '"')
                        + "; cells are separated by commas, semicolons or tabs",
                "rts-table");
    }

    List<Row> rows() {
        return rows;
    }

    Row header() {
        return header;
    }

    boolean has(String heading) {
        return columns.containsKey(lower(heading));
    }

    /** The index of a column that must be there. */
    int column(String heading) throws BadInputException {
        if (!has(heading)) {
            throw header.fault("the table has no column \"" + heading + "\"; add it", "rts-missing-column");
        }
        return columns.get(lower(heading));
    }

    /** NaN unless the cell is a number with this table's decimal mark, and no mark between thousands. */
    double parse(String cell) {
        String text = cell.replace('\u2212', '-');
        if (text.indexOf(decimalMark == '.' ? ',' : '.') >= 0
                || !marksAreClear && MAYBE_THOUSANDS.matcher(text).matches()) {
            return Double.NaN;
        }
        text = text.replace(',', '.');
        return PLAIN.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }

    static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    private static List<CsvRecord> records(SourceText source, char separator) throws BadInputException {
        try {
            return CsvReader.builder()
                    .fieldSeparator(separator)
                    .ignoreDifferentFieldCount(true)
                    .ofCsvRecord(source.text())
                    .stream()
                    .filter(record -> !cells(record).stream().allMatch(String::isEmpty))
                    .toList();
        } catch (CsvParseException e) {
            throw new BadInputException(
                    Position.startOf(source.name()),
                    "the file is not a table; look for a quote that is never closed",
                    "rts-table");
        }
    }

    private static List<String> cells(CsvRecord record) {
        return record.getFields().stream()
                .map(cell -> SPACES.matcher(cell).replaceAll(" ").strip())
                // A quote that follows a space is text to the parser.
                .map(cell -> cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
                        ? cell.substring(1, cell.length() - 1).strip()
                        : cell)
                .toList();
    }

    private static Position place(SourceText source, CsvRecord record) {
        return new Position(source.name(), (int) record.getStartingLineNumber(), 1);
    }

    private void index(TableKind kind, Findings findings) throws BadInputException {
        for (int k = 0; k < header.cells().size(); k++) {
            String heading = header.cells().get(k);
            if (heading.isEmpty()) {
                continue;
            }
            if (has(heading)) {
                throw header.fault("the column \"" + heading + "\" is there twice; remove one", "rts-table");
            }
            columns.put(lower(heading), k);
            if (!kind.headings.matcher(lower(heading)).matches()) {
                findings.add(Remark.warning(
                                "rts-unknown-column",
                                "the layout has no column \"" + heading + "\", so it is dropped; check its spelling")
                        .at(header.position()));
            }
        }
    }

    private void add(Row row, Findings findings) {
        List<String> cells = row.cells();
        int width = header.cells().size();
        if (row.position().line() < header.position().line()
                || cells.equals(header.cells())
                || cells.get(0).startsWith("# ")) {
            findings.count(SKIPPED, row.position(), "row");
        } else if (!cells.stream().skip(width).allMatch(String::isEmpty)) {
            findings.add(row.fault(
                    "this row has " + cells.size() + " cells, and the header has " + width
                            + "; quote a cell that holds the separator",
                    "rts-table"));
        } else {
            if (!header.cells().stream().skip(cells.size()).allMatch(String::isEmpty)) {
                findings.count(SHORT_ROW, row.position(), "row");
            }
            rows.add(row);
        }
    }

    /** Goes by the first number whose mark cannot be one between thousands. */
    private void findDecimalMark(char separator) {
        Optional<String> witness = rows.stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> cell.contains(".") || cell.contains(","))
                .filter(cell -> PLAIN.matcher(cell.replace(',', '.')).matches()
                        && !MAYBE_THOUSANDS.matcher(cell).matches())
                .findFirst();
        decimalMark = witness.orElse("").contains(",") ? ',' : '.';
        marksAreClear = witness.isPresent() || separator == ',';
    }
}
