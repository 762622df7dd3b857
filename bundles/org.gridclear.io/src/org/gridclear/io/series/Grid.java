package org.gridclear.io.series;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.StringReader;
import java.util.List;
import java.util.stream.StreamSupport;
import org.gridclear.model.source.Accents;
import org.gridclear.model.source.SourceText;

/**
 * Rows of cells, before anything is known of their meaning.
 *
 * @param rows those that are not empty, nor a fence of Markdown; going through those of a text may throw the CSV parser's exception
 */
record Grid(Place place, char separator, Iterable<Row> rows) {
    /** The separator of a sheet, which has none. */
    static final char WORKBOOK = '\0';

    private static final String SEPARATORS = "\t;,|";
    private static final int ROWS_SEARCHED = 100;

    /** The text as each separator would split it. */
    static List<Grid> candidates(SourceText source) {
        String text = withPlainSpaces(source.text());
        return SEPARATORS
                .chars()
                .mapToObj(separator -> split(new Place(source.name()), text, (char) separator))
                .toList();
    }

    static String withPlainSpaces(String text) {
        return Accents.composed(text)
                .replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace('\u2009', ' ')
                .replace('\uFEFF', ' ');
    }

    /** Given a string, the parser would copy all of it for each look at the first rows. */
    private static Grid split(Place place, String text, char separator) {
        return new Grid(
                place,
                separator,
                () -> CsvReader.builder()
                        .fieldSeparator(separator)
                        .ignoreDifferentFieldCount(true)
                        .ofCsvRecord(new StringReader(text))
                        .stream()
                        .map(Row::of)
                        .filter(row -> row.width() > 1
                                || row.width() == 1 && !row.get(0).startsWith("```"))
                        .map(new SerialDates()::spelt)
                        .iterator());
    }

    /** The rows among which a header is looked for. */
    List<Row> top() {
        return StreamSupport.stream(rows.spliterator(), false)
                .limit(ROWS_SEARCHED)
                .toList();
    }

    List<Row> all() {
        return StreamSupport.stream(rows.spliterator(), false).toList();
    }
}
