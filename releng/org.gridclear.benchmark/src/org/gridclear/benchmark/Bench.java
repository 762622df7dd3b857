package org.gridclear.benchmark;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Where a group finds its inputs and makes its own. Closing it removes what was made. */
final class Bench implements AutoCloseable {
    private final Path checkout;
    private final Path data;
    private final Path scratch;
    private final List<Process> clusters = new ArrayList<>();

    Bench(Path checkout, Path data, Path scratch) {
        this.checkout = checkout;
        this.data = data;
        this.scratch = scratch;
    }

    Path data() {
        return data;
    }

    Path scratch() {
        return scratch;
    }

    /** Starts a Spark master with two workers on this machine, and gives its URL. They end with their input. */
    String cluster() throws IOException, Failure {
        Process cluster = new ProcessBuilder(
                        checkout.resolve("releng/spark-cluster").toString(), "sh", "-c", "echo $MASTER; cat")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        clusters.add(cluster);
        try (BufferedReader said = cluster.inputReader()) {
            return said.lines().findFirst().orElseThrow(() -> new Failure("the cluster did not start"));
        }
    }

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
        for (Process cluster : clusters) {
            cluster.getOutputStream().close();
            cluster.onExit().join();
        }
        try (Stream<Path> files = Files.walk(scratch)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
