package org.gridclear.report;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Buffers text in UTF-8 for one thread. A table has millions of short pieces, and a Writer takes a lock for each. */
final class ByteOutput implements Closeable {
    private final OutputStream out;
    private final byte[] buffer;
    private int size;

    ByteOutput(OutputStream out, int capacity) {
        this.out = out;
        buffer = new byte[capacity];
    }

    static byte[] encoded(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    void put(String text) throws IOException {
        put(encoded(text));
    }

    void put(byte[] bytes) throws IOException {
        if (bytes.length > buffer.length - size) {
            drain();
        }
        if (bytes.length > buffer.length) {
            out.write(bytes);
        } else {
            System.arraycopy(bytes, 0, buffer, size, bytes.length);
            size += bytes.length;
        }
    }

    void put(char ascii) throws IOException {
        if (size == buffer.length) {
            drain();
        }
        buffer[size++] = (byte) ascii;
    }

    void flush() throws IOException {
        drain();
        out.flush();
    }

    private void drain() throws IOException {
        int length = size;
        size = 0;
        out.write(buffer, 0, length);
    }

    @Override
    public void close() throws IOException {
        try (out) {
            drain();
        }
    }
}
