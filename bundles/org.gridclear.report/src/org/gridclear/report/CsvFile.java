package org.gridclear.report;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.IdentityHashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Connection;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.Participant;

/** A table that is being written, one row at a time. Neighbouring rows share their first cells and their last. */
final class CsvFile implements Closeable {
    /** Takes each row, with the element that it is about if there is one. The array is used again. */
    interface Sink {
        void take(@Nullable Element element, String[] cells);
    }

    private final Sink sink;
    private final Closeable target;
    private final String[] cells;
    private final Map<Element, String[]> descriptions = new IdentityHashMap<>();
    private @Nullable Element subject;
    private int first;
    private int next;
    private int last;
    private long rows;

    CsvFile(CsvTable table, OutputStream out) {
        cells = table.header();
        CsvLines csv = new CsvLines(out, cells.length);
        sink = (element, row) -> csv.write(row);
        target = csv;
        csv.write(cells);
    }

    /** Hands the rows on, without the header, in place of writing them. */
    CsvFile(CsvTable table, Sink sink) {
        this.sink = sink;
        target = () -> {};
        cells = table.header();
    }

    /** Sets how the rows from here on start. */
    CsvFile starting(String... shared) {
        System.arraycopy(shared, 0, cells, 0, shared.length);
        first = shared.length;
        next = first;
        return this;
    }

    /** Sets how the rows from here on end. */
    CsvFile ending(String... shared) {
        last = cells.length - shared.length;
        System.arraycopy(shared, 0, cells, last, shared.length);
        return this;
    }

    CsvFile words(String... words) {
        for (String word : words) {
            cells[next++] = word;
        }
        return this;
    }

    /** Its name, and for a participant or a connection its kind and buses. */
    CsvFile element(Element element) {
        subject = element;
        return words(descriptions.computeIfAbsent(element, CsvFile::description));
    }

    /** Completes a row and writes it. */
    void figures(double... values) {
        for (double value : values) {
            cells[next++] = Numbers.plain(value);
        }
        if (next != last) {
            throw new IllegalStateException("a row does not fit the header of its table");
        }
        sink.take(subject, cells);
        rows++;
        subject = null;
        next = first;
    }

    long rows() {
        return rows;
    }

    @Override
    public void close() throws IOException {
        target.close();
    }

    private static String[] description(Element element) {
        if (element instanceof Participant participant) {
            return new String[] {
                element.getName(), Runs.kind(element), participant.getBus().getName()
            };
        }
        if (element instanceof Connection connection) {
            return new String[] {
                element.getName(),
                Runs.kind(element),
                connection.getFrom().getName(),
                connection.getTo().getName()
            };
        }
        return new String[] {element.getName()};
    }
}
