package org.gridclear.model.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Figure;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.Results;
import org.gridclear.model.market.Run;

/**
 * Keeps finished runs by a key, in {@code runs/<key>.run} of an output folder, packed as cycles are. Threads may share it
 * for different keys. It creates nothing until runs are saved.
 */
public final class RunStore {
    /** Runs, and a word that their maker wants back with them. */
    public record Entry(String label, List<Run> runs) {}

    private static final Pattern FILE = Pattern.compile("(\\p{XDigit}{20})\\.run|\\.gridclear-\\p{XDigit}+\\.tmp");

    private final Path folder;
    private final Path cycles;
    private final ModelFile root;
    private @Nullable ElementAddresses addresses;

    public RunStore(Path outFolder, ModelFile root) {
        folder = outFolder.resolve("runs");
        cycles = outFolder.resolve("cycles");
        this.root = root;
    }

    /** Whether nothing was ever saved here, so that no key need be looked up. */
    public boolean isNew() {
        return !Files.exists(folder);
    }

    /** Does ahead of time what the first {@link #pack} or {@link #load} would have to. It only reads the model. */
    public void prepare() {
        addresses();
    }

    private synchronized ElementAddresses addresses() {
        ElementAddresses known = addresses;
        if (known == null) {
            known = new ElementAddresses(root);
            addresses = known;
        }
        return known;
    }

    /**
     * The runs as they are now, for {@link #save}. Their wall times are stored as 0, so equal runs give equal bytes.
     *
     * @param key 20 hexadecimal digits
     * @param entry with runs that belong to no results yet
     */
    public byte[] pack(String key, Entry entry) throws IOException {
        Results results = MarketFactory.eINSTANCE.createResults();
        results.setFingerprint(seal(key, entry.runs()) + entry.label());
        results.getRuns().addAll(entry.runs());
        Map<Figure, Double> seconds = new IdentityHashMap<>();
        entry.runs().forEach(run -> run.getSeconds().forEach(figure -> seconds.put(figure, figure.getValue())));
        seconds.keySet().forEach(figure -> figure.setValue(0));
        try {
            return CycleWriter.pack(results, addresses());
        } finally {
            seconds.forEach(Figure::setValue);
            results.getRuns().clear();
        }
    }

    /** Replaces a file in one step. */
    public void save(String key, byte[] packed) throws IOException {
        new RunFolder(folder).write(file(key), packed);
    }

    /**
     * Empty if there is no such file, or it is damaged, is that of another key or does not fit the model. Also empty if
     * the {@link CycleFolder} no longer has the very cycles that it had when the runs were saved.
     */
    public Optional<Entry> load(String key) {
        Results results = MarketFactory.eINSTANCE.createResults();
        try {
            if (!Files.isRegularFile(file(key))
                    || Files.size(file(key)) > Integer.MAX_VALUE - 8
                    || !CycleReader.unpack(Files.readAllBytes(file(key)), results, addresses())) {
                return Optional.empty();
            }
            List<Run> runs = List.copyOf(results.getRuns());
            results.getRuns().clear();
            String seal = seal(key, runs);
            String stored = String.valueOf(results.getFingerprint());
            return stored.startsWith(seal)
                    ? Optional.of(new Entry(stored.substring(seal.length()), runs))
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Gives a run the cycles that the {@link CycleFolder} has of it under another key, as a new attempt. */
    public void copyCycles(String formerKey, Run run) throws IOException {
        RunFolder from = new RunFolder(cycles.resolve(formerKey));
        RunFolder to = new RunFolder(cycles.resolve(run.getKey()));
        int attempt = from.attemptOf(run);
        if (from.holds(attempt, run)) {
            for (int number = 1; number <= run.getCycleCount(); number++) {
                to.write(to.file(to.open(), number), Files.readAllBytes(from.file(attempt, number)));
            }
        }
    }

    /** The key, and a checksum of the cycles that the runs do not hold themselves. */
    private String seal(String key, List<Run> runs) throws IOException {
        Checksum sum = new CRC32C();
        for (Run run : runs) {
            if (run.getKey() != null && run.getCycles().isEmpty()) {
                RunFolder files = new RunFolder(cycles.resolve(run.getKey()));
                int attempt = files.attemptOf(run);
                for (int number = 1; number <= run.getCycleCount(); number++) {
                    sum.update(Files.readAllBytes(files.file(attempt, number)));
                }
            }
        }
        return key + " " + sum.getValue() + " ";
    }

    /** Removes the runs of all other keys, and what a killed process left. Files of other names stay. */
    public void keepOnly(Set<String> keys) throws IOException {
        if (!Files.isDirectory(folder)) {
            return;
        }
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Matcher name = FILE.matcher(file.getFileName().toString());
                if (name.matches()
                        && (name.group(1) == null || !keys.contains(name.group(1)))
                        && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                    Files.delete(file);
                }
            }
        }
    }

    private Path file(String key) {
        return folder.resolve(key + ".run");
    }
}
