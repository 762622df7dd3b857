package org.gridclear.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;

/** Writes rows of two or more cells as CSV, with {@link InertText}. A cell that repeats the one above is encoded once. */
final class CsvLines implements Closeable {
    private final ByteOutput out;
    private final String[] above;
    private final byte[][] encoded;

    CsvLines(OutputStream out, int columns) {
        this.out = new ByteOutput(out, 1 << 16);
        above = new String[columns];
        encoded = new byte[columns][0];
        Arrays.fill(above, "");
    }

    void write(String[] cells) {
        try {
            for (int k = 0; k < above.length; k++) {
                if (!cells[k].equals(above[k])) {
                    above[k] = cells[k];
                    encoded[k] = encode(cells[k], k == 0);
                }
                if (encoded[k].length > 0) {
                    out.put(encoded[k]);
                }
                out.put(k + 1 < above.length ? ',' : '\n');
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] encode(String cell, boolean first) throws IOException {
        String inert = InertText.of(cell);
        byte[] bytes = ByteOutput.encoded(inert);
        for (byte each : bytes) {
            if (each == ',' || each == '"' || each == '#' || each == '\n' || each == '\r') {
                return ByteOutput.encoded(quoted(inert, first));
            }
        }
        return bytes;
    }

    /** The library decides on quotes, and treats the first cell of a row apart. */
    private static String quoted(String cell, boolean first) throws IOException {
        StringWriter line = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(line)) {
            csv.writeRecord(first ? new String[] {cell} : new String[] {"", cell});
        }
        return line.getBuffer().substring(first ? 0 : 1, line.getBuffer().length() - 1);
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
