package org.gridclear.model.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
    private final ElementAddresses addresses;

    public RunStore(Path outFolder, ModelFile root) {
        folder = outFolder.resolve("runs");
        addresses = new ElementAddresses(root);
    }

    /**
     * Replaces a file in one step.
     *
     * @param key 20 hexadecimal digits
     * @param entry with runs that belong to no results yet
     */
    public void save(String key, Entry entry) throws IOException {
        Results results = MarketFactory.eINSTANCE.createResults();
        results.setFingerprint(key + entry.label());
        results.getRuns().addAll(entry.runs());
        try {
            new RunFolder(folder).write(file(key), CycleWriter.pack(results, addresses));
        } finally {
            results.getRuns().clear();
        }
    }

    /** Empty if there is no such file, or it is damaged, is that of another key or does not fit the model. */
    public Optional<Entry> load(String key) {
        Results results = MarketFactory.eINSTANCE.createResults();
        try {
            if (!Files.isRegularFile(file(key))
                    || Files.size(file(key)) > Integer.MAX_VALUE - 8
                    || !CycleReader.unpack(Files.readAllBytes(file(key)), results, addresses)
                    || !String.valueOf(results.getFingerprint()).startsWith(key)) {
                return Optional.empty();
            }
        } catch (IOException e) {
            return Optional.empty();
        }
        List<Run> runs = List.copyOf(results.getRuns());
        results.getRuns().clear();
        return Optional.of(new Entry(results.getFingerprint().substring(key.length()), runs));
    }

    public void remove(String key) throws IOException {
        if (Files.isRegularFile(file(key))) {
            Files.delete(file(key));
        }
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
