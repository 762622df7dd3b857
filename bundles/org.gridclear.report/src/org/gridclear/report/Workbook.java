package org.gridclear.report;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridclear.model.market.Figure;
import org.gridclear.model.market.Results;
import org.gridclear.model.market.Run;
import org.gridclear.report.PageTable.Cell;
import org.gridclear.report.PageTable.Row;
import org.gridclear.report.XlsxFile.Look;

/** Writes results.xlsx: the answers, the designs side by side, the metrics, and each CSV table that has rows. */
final class Workbook {
    private static final int MOST_POINTS = 60;
    /** The keys that count, and the values that are words. Any other key is a name, even if it is all digits. */
    private static final Set<String> NUMBERED_KEYS = Set.of("period", "cycle", "day", "step", "block");

    private static final Set<String> WORDED_VALUES =
            Set.of("verdict", "chooses", "aim", "method", "time", "parameters");
    private static final Pattern FIGURE = Pattern.compile("[+-]?\\d+(\\.\\d+)?");

    private final XlsxFile book;
    private final List<StudyRuns> studies;

    private Workbook(XlsxFile book, List<StudyRuns> studies) {
        this.book = book;
        this.studies = studies;
    }

    /**
     * The tables are read back from their drafts, which must be closed.
     *
     * @param rows how many each table has below its header
     */
    static void write(Results results, String title, Delivery delivery, Map<CsvTable, Long> rows) throws IOException {
        try (XlsxFile book = new XlsxFile(delivery.draft(ResultFiles.WORKBOOK))) {
            Workbook workbook = new Workbook(book, StudyRuns.of(results.getRuns()));
            workbook.answers(title, Objects.toString(results.getFingerprint(), ""), rows);
            workbook.designs();
            workbook.runs(results.getRuns());
            for (CsvTable table : CsvTable.values()) {
                if (rows.get(table) > 0 && fits(rows.get(table))) {
                    workbook.copy(table, delivery.draft(table.fileName()));
                }
            }
        }
    }

    private static boolean fits(long rows) {
        return rows < XlsxFile.MOST_ROWS;
    }

    private void answers(String title, String fingerprint, Map<CsvTable, Long> rows) throws IOException {
        book.sheet("Answer", 24, 140);
        line(Look.BOLD, "Gridclear", title);
        for (StudyRuns study : studies) {
            Answer answer = Answer.of(study);
            line(Look.TEXT);
            line(Look.BOLD, study.name(), answer.headline());
            for (String detail : answer.details()) {
                line(Look.TEXT, "", detail);
            }
        }
        line(Look.TEXT);
        line(
                Look.TEXT,
                "Units",
                "Power is in MW, energy in MWh, prices per MWh, and money in the model's currency. A blank is no value.");
        line(Look.TEXT, "Fingerprint", fingerprint);
        for (CsvTable table : CsvTable.values()) {
            if (!fits(rows.get(table))) {
                line(
                        Look.TEXT,
                        "Left out",
                        table.fileName() + " has " + Words.count(rows.get(table), "row")
                                + ", which is more than a sheet holds.");
            }
        }
    }

    private void designs() throws IOException {
        book.sheet("Designs", IntStream.range(0, 12).map(n -> n == 0 ? 48 : 24).toArray());
        line(Look.BOLD, "The designs side by side");
        for (StudyRuns study : studies) {
            if (study.points().size() > 1) {
                table(study, "", Sweeps.table(study));
            }
            for (Ranking point : study.points().stream().limit(MOST_POINTS).toList()) {
                for (PageTable table : Comparison.tables(point.runs())) {
                    table(study, Runs.point(point.runs().get(0)), table);
                }
            }
        }
    }

    private void table(StudyRuns study, String point, PageTable table) throws IOException {
        line(Look.TEXT);
        line(
                Look.BOLD,
                Stream.of(study.name(), point, table.title(), table.subtitle())
                        .filter(each -> !each.isEmpty())
                        .collect(Collectors.joining(" · ")));
        line(Look.BOLD, table.head().stream().map(Cell::text).toArray(String[]::new));
        for (Row row : table.rows()) {
            book.text(row.name(), row.style().equals("total") ? Look.BOLD : Look.TEXT);
            for (Cell cell : row.cells()) {
                if (cell.isFigure() && FIGURE.matcher(cell.text()).matches()) {
                    book.number(cell.text().replace("+", ""), cell.text().contains(".") ? Look.MONEY : Look.PLAIN);
                } else {
                    book.text(cell.text(), Look.TEXT);
                }
            }
            book.endRow();
        }
        if (!table.note().isEmpty()) {
            line(Look.TEXT, table.note());
        }
    }

    private void runs(List<Run> runs) throws IOException {
        List<String> metrics = runs.stream()
                .filter(Runs::isUsable)
                .flatMap(run -> run.getMetrics().stream().map(Figure::getName))
                .distinct()
                .toList();
        header(
                "Runs",
                Stream.concat(
                                Stream.of("study", "market", "parameters", "status", "audit", "gap", "cost"),
                                metrics.stream())
                        .toArray(String[]::new));
        for (Run run : runs) {
            for (String text : List.of(
                    run.getStudy().getName(),
                    Runs.market(run),
                    Runs.parameters(run),
                    run.getStatus().getLiteral(),
                    run.getAudit().getLiteral())) {
                book.text(text, Look.TEXT);
            }
            book.number(Runs.hasSolution(run) ? Numbers.plain(run.getGap()) : "", Look.PLAIN);
            book.number(Runs.isUsable(run) ? Numbers.plain(run.getCost()) : "", Look.MONEY);
            for (String name : metrics) {
                book.number(Numbers.plain(Runs.shown(run, name)), Look.MONEY);
            }
            book.endRow();
        }
    }

    private void copy(CsvTable table, Path file) throws IOException {
        String[] header = table.header();
        int keys = table.keys().split(",").length;
        boolean[] numeric = new boolean[header.length];
        for (int k = 0; k < header.length; k++) {
            numeric[k] = k < keys ? NUMBERED_KEYS.contains(header[k]) : !WORDED_VALUES.contains(header[k]);
        }
        header(table.fileName().replace(".csv", ""), header);
        try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(file)) {
            csv.skipLines(1);
            for (CsvRecord cells : csv) {
                for (int k = 0; k < header.length; k++) {
                    if (numeric[k]) {
                        book.number(cells.getField(k), Look.PLAIN);
                    } else {
                        book.text(InertText.original(cells.getField(k)), Look.TEXT);
                    }
                }
                book.endRow();
            }
        }
    }

    private void header(String sheet, String[] header) throws IOException {
        book.sheet(
                sheet,
                Stream.of(header)
                        .mapToInt(name -> name.equals("time") ? 24 : Math.max(15, name.length() + 3))
                        .toArray());
        line(Look.BOLD, header);
    }

    private void line(Look look, String... texts) throws IOException {
        for (String text : texts) {
            book.text(text, look);
        }
        book.endRow();
    }
}
