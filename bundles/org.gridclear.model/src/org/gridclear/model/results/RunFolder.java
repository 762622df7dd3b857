package org.gridclear.model.results;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridclear.model.market.Run;

/**
 * The cycles of the runs of one key, as they are on disk when it is made. The file {@code finished} names the attempt
 * that last finished. The next attempt writes files under the next number, so it changes nothing of that one, and
 * takes its place when the one file is replaced.
 */
final class RunFolder {
    private static final String MARK = "finished";
    private static final Pattern MARK_TEXT = Pattern.compile("Gridclear attempt (\\d{1,8})\n(.*)\n(.*)\n");
    private static final Pattern CYCLE = Pattern.compile("attempt-(\\d{1,9})-cycle-(\\d{1,9})\\.gz");
    private static final Pattern DRAFT = Pattern.compile("\\.gridclear-\\p{XDigit}+\\.tmp");

    private final Path folder;
    private final int finished;
    private final String outcome;
    private final String seconds;

    RunFolder(Path folder) {
        this.folder = folder;
        Matcher mark = MARK_TEXT.matcher(mark(folder));
        boolean marked = mark.matches();
        finished = marked ? Integer.parseInt(mark.group(1)) : 0;
        outcome = marked ? mark.group(2) : "";
        seconds = marked ? mark.group(3) : "";
    }

    /** The attempt that has not finished, and may not have begun. */
    int open() {
        return finished + 1;
    }

    Path file(int attempt, int number) {
        return folder.resolve("attempt-" + attempt + "-cycle-" + number + ".gz");
    }

    /** The attempt that gave these results. Two attempts with one outcome still differ in their wall times. */
    int attemptOf(Run run) {
        boolean sameTimes = !run.getSeconds().isEmpty() && seconds.equals(seconds(run));
        return outcome.equals(outcome(run)) && (sameTimes || !holds(open(), run)) ? finished : open();
    }

    boolean holds(int attempt, Run run) {
        return IntStream.rangeClosed(1, run.getCycleCount()).allMatch(n -> Files.isRegularFile(file(attempt, n)));
    }

    /** Replaces a file in one step. */
    void write(Path file, byte[] content) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path draft = folder.resolve(".gridclear-" + Long.toHexString(System.nanoTime()) + ".tmp");
        try {
            Files.write(draft, content, StandardOpenOption.CREATE_NEW);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    void removeOpenCyclesAfter(int last) throws IOException {
        removeCycles((attempt, number) -> attempt == open() && number > last);
    }

    /** Makes the run's attempt the finished one. If its cycles are not here, those of other results must go. */
    void finish(Run run) throws IOException {
        if (attemptOf(run) == finished) {
            return;
        }
        if (!Files.exists(file(open(), 1)) || !holds(open(), run)) {
            removeFinished();
            return;
        }
        String mark = "Gridclear attempt " + open() + "\n" + outcome(run) + "\n" + seconds(run) + "\n";
        write(folder.resolve(MARK), mark.getBytes(StandardCharsets.UTF_8));
        removeCycles((attempt, number) -> attempt != open());
        removeDrafts();
    }

    /** While an open attempt has files, the mark stays to give their number. */
    void removeFinished() throws IOException {
        if (finished == 0) {
            return;
        }
        removeCycles((attempt, number) -> attempt != open());
        if (names().stream().noneMatch(CYCLE.asMatchPredicate())) {
            removeDrafts();
            Files.delete(folder.resolve(MARK));
            if (names().isEmpty()) {
                Files.delete(folder);
            }
        }
    }

    private void removeCycles(BiPredicate<Integer, Integer> attemptAndNumber) throws IOException {
        for (String name : names()) {
            Matcher cycle = CYCLE.matcher(name);
            if (cycle.matches()
                    && attemptAndNumber.test(Integer.valueOf(cycle.group(1)), Integer.valueOf(cycle.group(2)))) {
                Files.delete(folder.resolve(name));
            }
        }
    }

    private void removeDrafts() throws IOException {
        for (String name : names()) {
            if (DRAFT.matcher(name).matches()) {
                Files.delete(folder.resolve(name));
            }
        }
    }

    private List<String> names() throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    /** Empty if there is none that can be read: then no attempt is known to have finished. */
    private static String mark(Path folder) {
        try {
            Path file = folder.resolve(MARK);
            return Files.isRegularFile(file) ? Files.readString(file) : "";
        } catch (IOException e) {
            return "";
        }
    }

    private static String outcome(Run run) {
        return "cycles " + run.getCycleCount() + " cost " + Double.toHexString(run.getCost());
    }

    private static String seconds(Run run) {
        return run.getSeconds().stream()
                .map(figure -> " " + Double.toHexString(figure.getValue()))
                .collect(Collectors.joining("", "seconds", ""));
    }
}
