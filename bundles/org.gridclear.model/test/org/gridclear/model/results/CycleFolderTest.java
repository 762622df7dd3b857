package org.gridclear.model.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.Figure;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.Results;
import org.gridclear.model.market.Run;
import org.gridclear.model.source.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cycles come back from disk exactly, and from the attempt that they belong to. */
class CycleFolderTest {
    @TempDir
    Path out;

    private final SmallModel model = SmallModel.withBuses(List.of("north", "x y\n\uD800"));

    @Test
    void aCycleComesBackBitForBit() throws Exception {
        Run run = run("a", 1, 1);
        Cycle cycle = model.cycle(1);
        cycle.getStages().get(0).setCost(Column.over(3, 0.1 + 0.2, -0.0, Double.NaN, Double.MIN_VALUE, 1e308, 1 / 0.0));
        folder().save(run, cycle);

        assertThat(EcoreUtil.equals(folder().resume(run, 1), cycle)).isTrue();
        assertThat(EcoreUtil.equals(folder().load(run, 1), cycle)).isTrue();
        assertThat(folder().resume(run, 2)).isNull();
        assertThat(folder().resume(run("b", 1, 1), 1)).isNull();
        assertThat(out.resolve("cycles/a").toFile().list()).containsExactly("attempt-1-cycle-1.gz");
    }

    @Test
    void aFinishedRunIsReadButNotResumed() throws Exception {
        Run run = saved("a", 2, 1);
        finish(run);

        assertThat(folder().resume(run, 1)).isNull();
        assertThat(folder().holds(run)).isTrue();
        assertThat(folder().load(run, 2).getOffset()).isEqualTo(120);
    }

    @Test
    void aNewAttemptLeavesTheFinishedOneUntilItFinishesItself() throws Exception {
        Run earlier = saved("a", 2, 1);
        finish(earlier);
        Run later = saved("a", 2, 2);

        assertThat(folder().load(earlier, 1).getGap()).isEqualTo(1);
        assertThat(folder().load(later, 1).getGap()).isEqualTo(2);
        finish(earlier);
        assertThat(folder().resume(later, 2).getGap()).isEqualTo(2);

        finish(later);
        assertThat(folder().load(later, 2).getGap()).isEqualTo(2);
        assertThat(out.resolve("cycles/a").toFile().list())
                .containsExactlyInAnyOrder("finished", "attempt-2-cycle-1.gz", "attempt-2-cycle-2.gz");
    }

    @Test
    void resultsOfAnotherCostDoNotGetTheseCycles() throws Exception {
        finish(saved("a", 2, 1));
        Run other = run("a", 2, 2);
        other.setCost(5);

        assertThat(folder().holds(other)).isFalse();
        assertThatThrownBy(() -> folder().load(other, 1)).hasMessageEndingWith("[missing-cycle]");
    }

    @Test
    void aChangedCycleDropsThoseThatFollowedTheOldOne() throws Exception {
        Run run = saved("a", 3, 1);

        folder().save(run, folder().resume(run, 2));
        assertThat(folder().resume(run, 3)).isNotNull();

        folder().save(run, model.cycle(2));
        assertThat(folder().resume(run, 1)).isNotNull();
        assertThat(folder().resume(run, 3)).isNull();
    }

    @Test
    void finishingRemovesOnlyItsOwnFilesOfOtherFinishedRuns() throws Exception {
        finish(saved("old", 1, 1), saved("annotated", 1, 1), saved("again", 1, 1));
        Files.writeString(out.resolve("cycles/annotated/notes.txt"), "mine");
        Files.writeString(Files.createDirectory(out.resolve("cycles/mine")).resolve("finished"), "yes");
        Run again = saved("again", 1, 2);
        Run unfinished = saved("unfinished", 1, 1);

        finish(saved("new", 1, 1));

        assertThat(out.resolve("cycles").toFile().list())
                .containsExactlyInAnyOrder("annotated", "mine", "again", "unfinished", "new");
        assertThat(out.resolve("cycles/annotated").toFile().list()).containsExactly("notes.txt");
        assertThat(out.resolve("cycles/mine/finished")).hasContent("yes");
        assertThat(folder().resume(again, 1).getGap()).isEqualTo(2);
        assertThat(folder().resume(unfinished, 1)).isNotNull();
    }

    @Test
    void aDamagedCycleIsNeitherResumedNorLoaded() throws Exception {
        Run run = saved("a", 2, 1);
        Path file = out.resolve("cycles/a/attempt-1-cycle-1.gz");
        byte[] whole = Files.readAllBytes(file);
        for (int at = 10; at < whole.length; at += 13) {
            byte[] flipped = whole.clone();
            flipped[at] ^= 0x55;
            for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, at))) {
                Files.write(file, damaged);
                assertThat(folder().resume(run, 1)).isNull();
            }
        }
        Files.write(file, Files.readAllBytes(file.resolveSibling("attempt-1-cycle-2.gz")));

        assertThatThrownBy(() -> folder().load(run, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(file.toString(), "it holds cycle 2", "[damaged-results]");
    }

    @Test
    void aCycleThatLostAnElementIsLoadedWithoutItAndNotResumed() throws Exception {
        Run run = saved("a", 1, 1);
        EcoreUtil.remove(model.line());

        assertThat(folder().load(run, 1).getStages().get(0).getFlows()).isEmpty();
        assertThat(folder().resume(run, 1)).isNull();
    }

    @Test
    void aKeyMustBeAPlainName() {
        assertThatThrownBy(() -> saved("a/b", 1, 1)).isInstanceOf(IllegalArgumentException.class);
        assertThat(out).isEmptyDirectory();
    }

    @Test
    void aFileInTheWayIsNamed() throws IOException {
        Files.writeString(out.resolve("cycles"), "mine");

        assertThatThrownBy(() -> saved("a", 1, 1)).hasMessageStartingWith("cannot save cycle 1 in " + out);
        assertThat(out.resolve("cycles")).hasContent("mine");
    }

    private CycleFolder folder() {
        return new CycleFolder(out, model.root());
    }

    private Run run(String key, int cycles, double seconds) {
        Run run = model.results().getRuns().get(0);
        run.setKey(key);
        run.setCycleCount(cycles);
        Figure total = MarketFactory.eINSTANCE.createFigure();
        total.setValue(seconds);
        run.getSeconds().add(total);
        return run;
    }

    /** The attempt is told by the run's seconds and by the gap of its cycles. */
    private Run saved(String key, int cycles, int attempt) throws IOException {
        Run run = run(key, cycles, attempt);
        CycleFolder folder = folder();
        for (int number = 1; number <= cycles; number++) {
            Cycle cycle = model.cycle(number);
            cycle.setGap(attempt);
            folder.save(run, cycle);
        }
        return run;
    }

    private void finish(Run... runs) throws IOException {
        Results results = MarketFactory.eINSTANCE.createResults();
        results.getRuns().addAll(List.of(runs));
        folder().finish(results);
    }
}
