package org.gridclear.report;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.util.EnumMap;
import java.util.Map;

/** All CSV tables of a delivery, open at once so that each cycle is read only once. */
final class CsvFiles implements Closeable {
    private final Map<CsvTable, CsvFile> files = new EnumMap<>(CsvTable.class);

    void open(Delivery delivery) throws IOException {
        for (CsvTable table : CsvTable.values()) {
            files.put(table, new CsvFile(table, Files.newOutputStream(delivery.draft(table.fileName()))));
        }
    }

    CsvFile get(CsvTable table) {
        return files.get(table);
    }

    /** How many each table has so far, below its header. */
    Map<CsvTable, Long> rows() {
        Map<CsvTable, Long> rows = new EnumMap<>(CsvTable.class);
        files.forEach((table, file) -> rows.put(table, file.rows()));
        return rows;
    }

    /** Closes every file, even if some fail. */
    @Override
    public void close() throws IOException {
        IOException failure = null;
        for (CsvFile file : files.values()) {
            try {
                file.close();
            } catch (IOException e) {
                failure = e;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }
}
