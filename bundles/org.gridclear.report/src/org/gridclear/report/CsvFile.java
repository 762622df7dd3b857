package org.gridclear.report;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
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
    private final double[] above;
    private final String[] spelt;
    private final Map<Element, String[]> descriptions = new IdentityHashMap<>();
    private @Nullable Element subject;
    private int first;
    private int next;
    private int last;
    private long rows;

    CsvFile(CsvTable table, OutputStream out) {
        this(table, new CsvLines(out, table.header().length));
    }

    /** Hands the rows on, without the header, in place of writing them. */
    CsvFile(CsvTable table, Sink sink) {
        this(table, sink, () -> {});
    }

    private CsvFile(CsvTable table, CsvLines csv) {
        this(table, (element, row) -> csv.write(row), csv);
        csv.write(cells);
    }

    private CsvFile(CsvTable table, Sink sink, Closeable target) {
        this.sink = sink;
        this.target = target;
        cells = table.header();
        above = new double[cells.length];
        spelt = new String[cells.length];
        Arrays.fill(spelt, Numbers.plain(0));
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
        if (next + values.length != last) {
            throw new IllegalStateException("a row does not fit the header of its table");
        }
        for (double value : values) {
            // Most columns repeat the figure above, or have none.
            if (Double.compare(value, above[next]) != 0) {
                above[next] = value;
                spelt[next] = Numbers.plain(value);
            }
            cells[next] = spelt[next];
            next++;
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
