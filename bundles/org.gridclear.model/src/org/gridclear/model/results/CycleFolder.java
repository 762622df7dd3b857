package org.gridclear.model.results;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.Results;
import org.gridclear.model.market.Run;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Position;

/**
 * Keeps the cycles of runs on disk, one file each, in {@code cycles/<key of the run>} of an output folder. Threads may
 * share it for runs of different keys. It creates nothing until a cycle is saved.
 */
public final class CycleFolder {
    private static final Pattern KEY = Pattern.compile("[\\w-][\\w.-]{0,199}");
    private static final String MEND = "; run the model again to get new results";

    private final Path folder;
    private final ModelFile root;
    private final Map<String, Integer> lastSaved = new ConcurrentHashMap<>();
    private @Nullable ElementAddresses addresses;

    public CycleFolder(Path outFolder, ModelFile root) {
        folder = outFolder.resolve("cycles");
        this.root = root;
    }

    /**
     * Adds a cycle to the run's unfinished attempt, in one step. Later cycles of that attempt are dropped, since they
     * follow from another history. The cycles of a finished attempt stay as they are until {@link #finish}.
     *
     * @throws IllegalArgumentException if the key is not made of ASCII letters, digits, '_', '-' and inner '.', or a
     *     result refers to an element that cannot be found by name from the root
     */
    public void save(Run run, Cycle cycle) throws IOException {
        if (!hasKey(run)) {
            throw new IllegalArgumentException("the key of a run must name a folder, and is " + run.getKey());
        }
        RunFolder files = folderOf(run);
        int number = cycle.getNumber();
        Path file = files.file(files.open(), number);
        byte[] content = CycleWriter.pack(cycle, addresses());
        try {
            if (Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), content)) {
                return;
            }
            if (lastSaved.getOrDefault(run.getKey(), -1) != number - 1) {
                files.removeOpenCyclesAfter(number);
            }
            files.write(file, content);
        } catch (IOException e) {
            throw new IOException("cannot save cycle " + number + " in " + folder + ": " + cause(e), e);
        }
        lastSaved.put(run.getKey(), number);
    }

    /** A cycle that an unfinished attempt saved; null if there is none, or it is damaged or does not fit the model. */
    public @Nullable Cycle resume(Run run, int number) {
        if (!hasKey(run)) {
            return null;
        }
        RunFolder files = folderOf(run);
        try {
            CycleReader.Reading reading = CycleReader.read(files.file(files.open(), number), number, addresses());
            return reading.whole() ? reading.cycle() : null;
        } catch (IOException e) {
            return null;
        }
    }

    /** Whether there is a file for each of the run's cycles. */
    public boolean holds(Run run) {
        if (!hasKey(run)) {
            return false;
        }
        RunFolder files = folderOf(run);
        return files.holds(files.attemptOf(run), run);
    }

    /**
     * Reads a cycle of the attempt that gave this run, finished or not. A result whose element is gone is left out.
     *
     * @param number from 1
     */
    public Cycle load(Run run, int number) throws BadInputException {
        if (!hasKey(run)) {
            throw missing(folder, number);
        }
        RunFolder files = folderOf(run);
        Path file = files.file(files.attemptOf(run), number);
        if (!Files.isRegularFile(file)) {
            throw missing(file.getParent(), number);
        }
        try {
            return CycleReader.read(file, number, addresses()).cycle();
        } catch (FileSystemException e) {
            throw new BadInputException(Position.startOf(file.toString()), cause(e), "unreadable-file");
        } catch (IOException e) {
            String cause = e.getMessage() == null ? "it is cut short" : e.getMessage();
            throw new BadInputException(
                    Position.startOf(file.toString()),
                    "this file of a cycle is damaged: " + cause + MEND,
                    "damaged-results");
        }
    }

    /**
     * Marks these runs as finished, so that they are not resumed, and removes the cycles of all other finished runs.
     * Unfinished runs and files of other names stay.
     */
    public void finish(Results results) throws IOException {
        if (!Files.isDirectory(folder)) {
            return;
        }
        Set<Path> kept = new HashSet<>();
        for (Run run : results.getRuns()) {
            if (hasKey(run) && kept.add(folder.resolve(run.getKey()))) {
                folderOf(run).finish(run);
            }
        }
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.toList()) {
                if (!kept.contains(entry) && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    new RunFolder(entry).removeFinished();
                }
            }
        }
    }

    /** A run of one cycle never needs them. */
    private synchronized ElementAddresses addresses() {
        ElementAddresses known = addresses;
        if (known == null) {
            known = new ElementAddresses(root);
            addresses = known;
        }
        return known;
    }

    private static boolean hasKey(Run run) {
        return run.getKey() != null && KEY.matcher(run.getKey()).matches();
    }

    private RunFolder folderOf(Run run) {
        return new RunFolder(folder.resolve(run.getKey()));
    }

    private static BadInputException missing(Path place, int number) {
        return new BadInputException(
                Position.startOf(place.toString()),
                "cycle " + number + " of this run is not here" + MEND,
                "missing-cycle");
    }

    private static String cause(IOException e) {
        if (e instanceof AccessDeniedException denied) {
            return "there is no permission to use " + denied.getFile();
        }
        return e instanceof FileSystemException failure && failure.getReason() == null
                ? failure.getFile() + " is in the way or cannot be reached"
                : String.valueOf(e.getMessage());
    }
}
