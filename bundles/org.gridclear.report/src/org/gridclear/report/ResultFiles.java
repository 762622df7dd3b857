package org.gridclear.report;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.Results;
import org.gridclear.model.market.Run;
import org.gridclear.model.results.CycleFolder;
import org.gridclear.model.results.ResultStore;
import org.gridclear.model.source.BadInputException;

/** The files of an output folder: the report, the stored results, the workbook, the CSV tables and the summary. */
public final class ResultFiles {
    static final String TOTALS_ONLY = "The cycles of this run are not in this folder, so only its totals are given."
            + " Run it with this output folder to get every period.";

    public static final String REPORT = "report.html";
    static final String WORKBOOK = "results.xlsx";
    public static final String STORE = "results.xmi";
    private static final String SUMMARY = "summary.json";
    private static final int HEAD_BYTES = 512;

    /** The files in the order they are moved in, each with what marks its first bytes as Gridclear's. */
    private static final Map<String, String> MARKS = marks();

    private ResultFiles() {}

    /** Throws, with a message for the user, if {@link #write} would refuse the folder. Creates nothing. */
    public static void checkWritable(Path folder) throws IOException {
        checkWritable(folder, MARKS);
    }

    /**
     * Checks a folder, and keeps other runs from writing there until the claim is closed, by the same thread. What a
     * killed run had begun to move in is moved in first.
     *
     * @param waiting is run once if another has to finish first
     */
    public static Closeable claim(Path folder, Runnable waiting) throws IOException {
        return claim(folder, MARKS, waiting);
    }

    static Closeable claim(Path folder, Map<String, String> marks, Runnable waiting) throws IOException {
        checkWritable(folder, Map.of());
        FolderLock lock;
        try {
            lock = FolderLock.take(folder, waiting);
        } catch (IOException e) {
            throw refusal(folder, cause(e));
        }
        try {
            checkWritable(folder, marks);
            Leftovers.settle(folder, List.copyOf(MARKS.keySet()), SetFiles.names());
            return lock;
        } catch (IOException e) {
            lock.close();
            throw e;
        }
    }

    /** As {@link #checkWritable(Path)} for any files, each with the pattern that marks its first bytes as Gridclear's. */
    static void checkWritable(Path folder, Map<String, String> marks) throws IOException {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        String subject = existing.equals(folder.toAbsolutePath()) ? "it" : existing.toString();
        if (!Files.isDirectory(existing)) {
            throw refusal(folder, subject + " is a file, not a folder; choose another folder");
        }
        if (!Files.isWritable(existing)) {
            throw refusal(folder, subject + " is read-only; choose another folder");
        }
        List<String> foreign = new ArrayList<>();
        marks.forEach((name, mark) -> {
            Path file = folder.resolve(name);
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !bears(file, mark)) {
                foreign.add(name);
            }
        });
        if (!foreign.isEmpty()) {
            throw refusal(
                    folder,
                    "it holds " + String.join(", ", foreign) + ", which Gridclear did not write; move "
                            + (foreign.size() == 1 ? "it" : "them") + " away or choose another folder");
        }
    }

    /**
     * Writes all files, or else leaves the earlier ones as they were. Files of other names are left alone. Cycles that
     * a run does not hold are read, one at a time, from the folder's {@link CycleFolder}, in which the runs are then
     * marked as finished.
     */
    public static void write(Results results, ModelFile root, Provenance provenance, Path folder) throws IOException {
        Closeable claim = claim(folder, () -> {});
        try (claim) {
            writeClaimed(results, root, provenance, folder);
        }
    }

    private static void writeClaimed(Results results, ModelFile root, Provenance provenance, Path folder)
            throws IOException {
        CycleFolder cycles = new CycleFolder(folder, root);
        try (Delivery delivery = new Delivery(folder)) {
            SideBySide.run(
                    () -> ResultStore.save(results, root, delivery.draft(STORE)),
                    () -> writeTablesAndPage(results, root, provenance, cycles, delivery));
            delivery.moveIn(List.copyOf(MARKS.keySet()));
        } catch (IOException | UncheckedIOException | BadInputException e) {
            IOException refusal = refusal(folder, cause(e instanceof UncheckedIOException io ? io.getCause() : e));
            refusal.initCause(e);
            throw refusal;
        }
        try {
            cycles.finish(results);
        } catch (IOException e) {
            throw new IOException(
                    "the results are in " + folder + ", but its cycles could not be tidied: " + cause(e), e);
        }
    }

    private static void writeTablesAndPage(
            Results results, ModelFile root, Provenance provenance, CycleFolder cycles, Delivery delivery)
            throws IOException, BadInputException {
        ReportPage page = new ReportPage(results, root, provenance);
        Set<Run> totalsOnly = new HashSet<>();
        Map<CsvTable, Long> rows;
        try (CsvFiles tables = new CsvFiles()) {
            tables.open(delivery);
            for (Run run : results.getRuns()) {
                if (!write(run, new Probabilities(run, root), cycles, tables, page)) {
                    totalsOnly.add(run);
                }
            }
            rows = tables.rows();
        }
        SideBySide.run(() -> Workbook.write(results, provenance.title(), delivery, rows), () -> {
            try (Writer out = delivery.writer(REPORT)) {
                page.write(out);
            }
            try (Writer out = delivery.writer(SUMMARY)) {
                Summary.write(results, totalsOnly, out);
            }
        });
    }

    /** The same for a model that was read from no file. */
    static void write(Results results, ModelFile root, String title, Path folder) throws IOException {
        write(results, root, Provenance.titled(title), folder);
    }

    /**
     * Tidies an output folder after its writer was killed. If that had begun to move whole files in, the rest follow;
     * otherwise its drafts go. Cycles from which a run can resume stay, and so does all while another run
     * writes there.
     */
    public static void recover(Path folder) throws IOException {
        Optional<FolderLock> free = Files.isDirectory(folder) ? FolderLock.tryToTake(folder) : Optional.empty();
        if (free.isPresent()) {
            FolderLock lock = free.get();
            try (lock) {
                Leftovers.clear(folder, List.copyOf(MARKS.keySet()), SetFiles.names());
            }
        }
    }

    /** Returns false if the run has cycles to show, and they are nowhere. */
    private static boolean write(
            Run run, Probabilities probabilities, CycleFolder cycles, CsvFiles tables, ReportPage page)
            throws BadInputException {
        Optional<RunSection> section = page.add(run, probabilities);
        if (!Runs.isUsable(run)) {
            return true;
        }
        if (Runs.bids(run)) {
            new BidRows(run, tables::get).write();
            return true;
        }
        RunRows rows = new RunRows(run, tables::get);
        rows.totals(probabilities);
        new ScoreRows(run, tables::get).write();
        boolean held = Runs.holdsCycles(run);
        int count = held ? run.getCycles().size() : run.getCycleCount();
        if (!held && count > 0 && !cycles.holds(run)) {
            return false;
        }
        for (int number = 1; number <= count; number++) {
            Cycle cycle = held ? run.getCycles().get(number - 1) : cycles.load(run, number);
            List<Clearing> clearings = Clearing.allOf(run, cycle);
            rows.add(cycle, clearings);
            section.ifPresent(shown -> shown.add(clearings));
        }
        return true;
    }

    private static Map<String, String> marks() {
        Map<String, String> marks = new LinkedHashMap<>();
        marks.put(REPORT, "<meta name=\"generator\" content=\"Gridclear\">");
        marks.put(STORE, "<market:Results [^>]*\"" + MarketPackage.eNS_URI + "\"");
        marks.put(WORKBOOK, "(?s)\\APK.{0,28}" + Pattern.quote(XlsxFile.MARK));
        for (CsvTable table : CsvTable.values()) {
            marks.put(table.fileName(), "\\A" + table.keys() + ",.*,parameters\\R");
        }
        marks.put(SUMMARY, "\\A\\{\\s*\"formatVersion\":\\s*\\d+,\\s*\"fingerprint\":");
        return marks;
    }

    /** A file that cannot be read cannot be known to be Gridclear's. */
    private static boolean bears(Path file, String mark) {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Pattern.compile(mark)
                    .matcher(new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8))
                    .find();
        } catch (IOException e) {
            return false;
        }
    }

    static String cause(Exception e) {
        if (e instanceof AccessDeniedException denied) {
            return "there is no permission to change " + denied.getFile();
        }
        return e instanceof FileSystemException failure && failure.getReason() == null
                ? failure.getFile() + " cannot be created or moved"
                : String.valueOf(e.getMessage());
    }

    static IOException refusal(Path folder, String cause) {
        return new IOException("cannot write results to " + folder + ": " + cause);
    }
}
