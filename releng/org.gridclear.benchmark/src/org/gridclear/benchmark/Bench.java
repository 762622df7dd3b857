package org.gridclear.benchmark;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Where a group finds its inputs and makes its own. Closing it removes what was made. */
record Bench(Path checkout, Path data, Path scratch) implements AutoCloseable {
    Launcher launcher() {
        return new Launcher(checkout.resolve("gridclear"), scratch);
    }

    Path example(String name) {
        return checkout.resolve("examples").resolve(name);
    }

    Path data(String name) {
        return data.resolve(name);
    }

    Path copyOf(String example) throws IOException {
        Path from = example(example);
        Path copy = Files.createTempDirectory(scratch, "input").resolve(example);
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(from.relativize(file)));
            }
        }
        return copy;
    }

    /** A copy of an example, with more declarations in one of its files. */
    Path copyOf(String example, String file, String declarations) throws IOException {
        Path copy = copyOf(example);
        Files.writeString(copy.resolve(file), "\n" + declarations, StandardOpenOption.APPEND);
        return copy;
    }

    /** One column of a table of the public data, by the first. */
    Map<String, Double> published(String table, int column) throws IOException {
        Map<String, Double> costs = new LinkedHashMap<>();
        try (CsvReader<CsvRecord> rows = CsvReader.builder().ofCsvRecord(data(table))) {
            rows.stream()
                    .skip(1)
                    .filter(row -> row.getField(column).matches("[-+.\\deE]+"))
                    .forEach(row -> costs.put(row.getField(0), Double.valueOf(row.getField(column))));
        }
        return costs;
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(scratch)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
