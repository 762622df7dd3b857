package org.gridclear.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridclear.api.cluster.ClusterException;
import org.gridclear.api.remote.ModelParcel;
import org.gridclear.api.remote.OutcomeBoard;
import org.gridclear.api.remote.Question;
import org.gridclear.api.remote.Question.Letter;
import org.gridclear.engine.SharingJournal.Share;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.Results;
import org.gridclear.model.market.Run;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Locator;
import org.gridclear.model.structure.VisibleFiles;
import org.gridclear.model.time.TimeSeries;
import org.gridclear.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where and on how many threads runs are made changes no bit of their results. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ExecutorsTest {
    private static final String TOWN = """
            parameter price = 30
            parameter need = 90 MW
            system S {
              bus a
              generator g at a { offer 100 MW at price  up 20 MW at 60  down 40 MW at 20 }
              wind w at a { capacity 50 MW }
              load d at a { demand need  lostLoad 200 }
            }
            scenarios U for S { high probability 0.6 { w 50 MW }  low probability 0.4 { w 10 MW } }
            market Hourly extends Nodal { stage dispatch { every 1 h } }
            """;
    private static final String SCORED = "study T { clear S under U with Stochastic  score 12 samples }";
    private static final String LONG = "study T { clear S under U with Hourly  for 5 h }";

    @TempDir
    Path folder = Path.of("");

    private final List<String> said = new CopyOnWriteArrayList<>();

    private Model town(String study) throws IOException, BadInputException {
        return Model.read(Inputs.snippet(folder, TOWN + study));
    }

    private static Workload workload(Model model, RunOptions options) throws BadInputException {
        model.requireValid();
        Solver solver = new Solver(options.solverSettings());
        return new Workload(model, options, (study, values) -> options.limit(solver, study, values));
    }

    private static List<Run> make(Workload workload, UnitExecutor executor) throws BadInputException {
        List<Run> runs = executor.make(workload.wholeRuns()).stream()
                .flatMap(List::stream)
                .toList();
        runs.forEach(run -> run.getSeconds().clear());
        return runs;
    }

    private static List<Run> here(Model model, RunOptions options) throws BadInputException {
        Workload workload = workload(model, options.copy().threads(1));
        return make(workload, new LocalExecutor(workload));
    }

    private List<Run> elsewhere(Model model, RunOptions options, int slots, Consumer<Letter> post)
            throws BadInputException {
        Workload workload = workload(model, options.copy().progress(said::add));
        return make(workload, new ClusterExecutor(workload, "threads", ThreadCluster.of(slots, post)));
    }

    /** The elements of the model that they refer to must be the very same. */
    private static void assertSame(List<Run> runs, List<Run> expected) {
        assertThat(runs).hasSameSizeAs(expected).isNotEmpty();
        for (int k = 0; k < runs.size(); k++) {
            assertThat(runs.get(k).getStudy()).isSameAs(expected.get(k).getStudy());
            assertThat(EcoreUtil.equals(runs.get(k), expected.get(k)))
                    .as("run %d", k)
                    .isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "two-bus, Compare",
        "four-designs, Tune",
        "generating-company, Prices",
        "multimarket-bidding/tiny.market, Tiny"
    })
    void anExampleComesBackFromAClusterAsItIsMadeHere(String example, String study) throws BadInputException {
        Model model = Model.read(Inputs.example(example));
        RunOptions options = new RunOptions().study(study).explained();

        assertSame(elsewhere(model, options, 2, letter -> {}), here(model, options));
    }

    @ParameterizedTest
    @ValueSource(strings = {"matpower/case5.m", "pypsa/scigrid-de"})
    void theModelOfAnotherToolTravelsWhole(String input) throws BadInputException {
        ModelFile root = Model.read(Inputs.data(input), new ReadOptions().forecastsForMissingActuals(true))
                .root();
        ModelParcel parcel = ModelParcel.of(root, Map.of());

        ModelParcel copy = ModelParcel.unpack(parcel.pack());

        assertThat(copy.pack()).isEqualTo(parcel.pack());
        assertThat(described(copy.root())).isEqualTo(described(root));
    }

    private static List<String> described(ModelFile root) {
        List<String> lines = new ArrayList<>();
        EcoreUtil.<EObject>getAllContents(VisibleFiles.from(root).files()).forEachRemaining(object -> {
            lines.add(object.eClass().getName()
                    + Locator.positionOf(object, null)
                    + object.eCrossReferences().size());
            object.eClass()
                    .getEAllAttributes()
                    .forEach(attribute -> lines.add(
                            object.eGet(attribute) instanceof TimeSeries data
                                    ? data.start() + " " + data.end() + " " + data.get(data.size() - 1)
                                    : String.valueOf(object.eGet(attribute))));
        });
        return lines;
    }

    @Test
    void seriesAndOptionsAndPlacesTravelWithoutTheirFiles() throws IOException, BadInputException {
        Path series = Files.writeString(
                folder.resolve("d.csv"), "time,mw\n2021-01-01T00:00,40\n2021-01-01T01:00,70\n2021-01-01T02:00,60\n");
        Path file = Inputs.snippet(folder, """
                parameter size = 10 MW
                parameter price = 1
                system S { bus a
                  generator g at a { offer 50 MW at price }
                  generator h at a { offer size at 50 }
                  load d at a { demand series "d.csv" { in MW } } }
                study T { clear S with Zonal  sweep size over 30 MW, 5 MW }
                """);
        Model model = Model.read(file, new ReadOptions().set("price", "7"));
        Files.delete(series);
        Files.delete(file);
        RunOptions options = new RunOptions().market("Nodal").solver("clp").ranges(false);

        List<Run> runs = elsewhere(model, options, 1, letter -> {});

        assertThat(runs.get(0).getCost()).isCloseTo(140 * 7 + 30 * 50, within(1e-6));
        assertThat(Runner.answers(runs.subList(1, 2))).contains(file.getFileName() + ":5:");
        assertSame(runs, here(model, options));
    }

    @Test
    void anAttemptThatFollowsALostOneResumesFromTheDriversCycles() throws IOException, BadInputException {
        Model model = town(LONG);
        RunOptions options = new RunOptions().keepCyclesIn(folder.resolve("there"));
        AtomicInteger messages = new AtomicInteger();
        AtomicInteger cleared = new AtomicInteger();

        List<Run> runs = elsewhere(model, options, 1, letter -> {
            if (letter.question() instanceof Question.Keep keep) {
                if (messages.incrementAndGet() == 2) {
                    throw new ClusterException("lost");
                }
                cleared.addAndGet((int)
                        keep.cycles().stream().filter(Question.Done::fresh).count());
            }
        });

        assertThat(said).contains("  A worker was lost, and another takes over", "  Resuming after cycle 1 of 5");
        assertThat(cleared).hasValue(5);
        assertSame(runs, here(model, options.keepCyclesIn(folder.resolve("here"))));
        assertThat(files(folder.resolve("there"))).hasSize(5).isEqualTo(files(folder.resolve("here")));
    }

    @ParameterizedTest
    @CsvSource({"false, 5", "true, 1"})
    void anIdleSlotTriesOutcomesAndMayBeLost(boolean lost, int least) throws IOException, BadInputException {
        Model model = town(SCORED);
        CompletableFuture<Boolean> ahead = new CompletableFuture<>();
        AtomicInteger delivered = new AtomicInteger();

        List<Run> runs = elsewhere(model, new RunOptions(), 2, letter -> {
            if (letter.question() instanceof Question.Collect) {
                ahead.join();
            } else if (letter.question() instanceof Question.Deliver && delivered.incrementAndGet() > least) {
                ahead.complete(true);
                if (lost) {
                    throw new ClusterException("lost");
                }
            }
        });

        assertThat(said)
                .filteredOn(line -> line.startsWith("  Other workers tried"))
                .singleElement()
                .matches(line -> Integer.parseInt(line.replaceAll("\\D", "")) >= least);
        assertSame(runs, here(model, new RunOptions()));
    }

    @Test
    void trialsOfOtherDecisionsAreNotTaken() {
        OutcomeBoard board = new OutcomeBoard();
        board.setAssistants(1);
        Share theirs = new Share(1, 1, 1, "one commitment");
        assertThat(board.claim(theirs)).isTrue();
        board.deliver(theirs, new byte[] {1});

        assertThat(board.collect(new Share(1, 1, 1, "another")).verdict()).isEqualTo(Question.Verdict.NO);
        assertThat(board.collect(theirs).content()).containsExactly(1);
    }

    @Test
    void badInputThatAWorkerFindsKeepsItsPlace() throws IOException, BadInputException {
        Model model = town("""
                scenarios V for S drawn {
                  beta w { of [0, 50, 0] MW }  draw 5 }
                study Good { clear S under U with Stochastic }
                study Bad { clear S under V with Conventional, Stochastic }
                """);

        assertThatThrownBy(() -> elsewhere(model, new RunOptions(), 2, letter -> {}))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(".market:13:3: error", "[cannot-fit]");
        assertThatThrownBy(() -> new Runner(new RunOptions().threads(3)).run(model))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(".market:13:3: error", "[cannot-fit]");
    }

    @Test
    void aTaskThatIsLostTimeAfterTimeIsNamed() throws IOException, BadInputException {
        Model model = town(LONG);

        assertThatThrownBy(() -> elsewhere(model, new RunOptions(), 1, letter -> {
                    throw new ClusterException("no route");
                }))
                .isInstanceOf(UsageException.class)
                .hasMessage("the cluster gave up on T Hourly: no route");
    }

    @Test
    void withoutSparkARunOnItIsRefused() throws IOException, BadInputException {
        Model model = town(LONG);

        assertThatThrownBy(() -> new Runner(new RunOptions().spark("local")).run(model))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("gridclear-spark.jar");
    }

    @Test
    void aRunThatFindsNoMemoryBesideOthersIsMadeByItself() throws IOException, BadInputException {
        Model model = town("study T { clear S under U with Conventional, Stochastic }");
        RunOptions options = new RunOptions().threads(2).progress(said::add);
        Solver solver = new Solver(options.solverSettings());
        AtomicBoolean full = new AtomicBoolean(true);
        Workload workload = new Workload(model, options, (study, values) -> {
            if (full.getAndSet(false)) {
                throw new OutOfMemoryError();
            }
            return options.limit(solver, study, values);
        });

        assertSame(make(workload, new LocalExecutor(workload)), here(model, options));
        assertThat(said).anyMatch(line -> line.endsWith("by itself, since memory is short"));
    }

    @Test
    void theFilesOfASweepAreTheSameOnAnyNumberOfThreads() throws IOException, BadInputException {
        Model model = town("""
                scenarios V for S drawn { beta w { of [10, 30, 20, 45, 5, 25] MW }  draw 20  keep 3 }
                study Scored { clear S under V with Conventional, Stochastic  sweep price over 30, 35  score 10 samples }
                study Long { clear S under U with Hourly  for 3 h  sweep need over 60 MW, 60 MW, 80 MW }
                """);
        for (int threads : new int[] {1, 5}) {
            Path out = folder.resolve("on" + threads);
            said.clear();
            Results results = new Runner(new RunOptions()
                            .threads(threads)
                            .keepCyclesIn(out)
                            .explained()
                            .progress(said::add))
                    .run(model);
            results.getRuns().forEach(run -> run.getSeconds().clear());
            model.writeResults(results, out);
            assertThat(said).startsWith("Clearing Scored 1 Conventional (1 of 7)");
        }

        assertThat(files(folder.resolve("on5"))).isEqualTo(files(folder.resolve("on1")));
    }

    /** The digests of all files but for seconds. Runs that are stored for reuse are packed with theirs. */
    private static Map<String, String> files(Path top) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(top)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String bytes =
                        file.toString().endsWith(".run") ? "" : Files.readString(file, StandardCharsets.ISO_8859_1);
                contents.put(top.relativize(file).toString(), Digest.of(bytes.replaceAll("(?m)^seconds.*", "")));
            }
        }
        return contents;
    }
}
