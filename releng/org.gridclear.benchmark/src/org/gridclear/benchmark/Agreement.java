package org.gridclear.benchmark;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;

/** How near two answers to one question must be. */
@FunctionalInterface
interface Agreement {
    /** Each table is the same, byte for byte. */
    Agreement IDENTICAL = (one, other) -> {
        try (DirectoryStream<Path> tables = Files.newDirectoryStream(one.folder(), "*.csv")) {
            for (Path table : tables) {
                if (Files.mismatch(table, other.folder().resolve(table.getFileName())) >= 0) {
                    throw new Failure(table.getFileName() + " differs");
                }
            }
        }
        near(0).check(one, other);
    };

    /** The same cost, and every price and output within a thousandth. */
    Agreement EXACT = (one, other) -> {
        near(1e-7).check(one, other);
        sameColumn(one, other, "prices.csv", "bus", "price");
        sameColumn(one, other, "dispatch.csv", "participant", "power");
    };

    /** Neither search found a solution below what the other has proven. */
    Agreement WITHIN_GAPS = (one, other) -> {
        sameCount(one, other);
        for (int k = 0; k < one.runs().size(); k++) {
            Answer.Run a = one.runs().get(k);
            Answer.Run b = other.runs().get(k);
            double best = Math.min(a.objective(), b.objective());
            double bound = Math.max(a.bound(), b.bound());
            if (best < bound - 1e-6 * Math.abs(bound)) {
                throw new Failure("one search found " + best + ", and the other has proven " + bound);
            }
        }
    };

    void check(Answer one, Answer other) throws IOException, Failure;

    /** For a run of several clearings, whose paths part once two searches stop at different solutions. */
    static Agreement near(double share) {
        return (one, other) -> {
            sameCount(one, other);
            for (int k = 0; k < one.runs().size(); k++) {
                double a = one.runs().get(k).objective();
                double b = other.runs().get(k).objective();
                if (Math.abs(a - b) > share * Math.max(1, Math.abs(b))) {
                    throw new Failure("the costs are " + a + " and " + b);
                }
            }
        };
    }

    private static void sameCount(Answer one, Answer other) throws Failure {
        if (one.runs().size() != other.runs().size()) {
            throw new Failure("the numbers of runs differ");
        }
    }

    private static void sameColumn(Answer one, Answer other, String table, String element, String column)
            throws IOException, Failure {
        try (CsvReader<NamedCsvRecord> first = rows(one, table);
                CsvReader<NamedCsvRecord> second = rows(other, table)) {
            Iterator<NamedCsvRecord> others = second.iterator();
            for (NamedCsvRecord row : first) {
                if (!others.hasNext() || !alike(row, others.next(), element, column)) {
                    throw new Failure(table + " differs at line " + row.getStartingLineNumber());
                }
            }
            if (others.hasNext()) {
                throw new Failure(table + " differs in length");
            }
        }
    }

    private static CsvReader<NamedCsvRecord> rows(Answer answer, String table) throws IOException {
        return CsvReader.builder().ofNamedCsvRecord(answer.folder().resolve(table));
    }

    private static boolean alike(NamedCsvRecord one, NamedCsvRecord other, String element, String column) {
        String a = one.getField(column);
        String b = other.getField(column);
        return List.of("stage", "scenario", "period", element).stream()
                        .allMatch(key -> one.getField(key).equals(other.getField(key)))
                && (a.isEmpty() || b.isEmpty()
                        ? a.equals(b)
                        : Math.abs(Double.parseDouble(a) - Double.parseDouble(b)) <= 1e-3);
    }
}
