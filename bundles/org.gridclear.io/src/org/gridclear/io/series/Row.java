package org.gridclear.io.series;

import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.Arrays;
import java.util.List;

/** A record of a file, with its cells trimmed and without the empty ones at its end. */
record Row(int line, List<String> cells) {
    static Row of(CsvRecord record) {
        String[] cells = new String[record.getFieldCount()];
        int width = 0;
        for (int k = 0; k < cells.length; k++) {
            cells[k] = trim(record.getField(k));
            width = cells[k].isEmpty() ? width : k + 1;
        }
        return new Row(
                (int) record.getStartingLineNumber(),
                Arrays.asList(width == cells.length ? cells : Arrays.copyOf(cells, width)));
    }

    private static String trim(String cell) {
        String text = cell.strip();
        // A quote that follows a space is text to the parser.
        boolean quoted = text.length() > 1 && text.charAt(0) == '"' && text.endsWith("\"");
        return quoted ? text.substring(1, text.length() - 1).strip() : text;
    }

    int width() {
        return cells.size();
    }

    String get(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    long filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    boolean hasNumber() {
        return cells.stream().anyMatch(Numbers::looksLikeOne);
    }
}
