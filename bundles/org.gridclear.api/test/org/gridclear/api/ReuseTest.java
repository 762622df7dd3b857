package org.gridclear.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridclear.model.market.Results;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Status;
import org.gridclear.model.market.Verdict;
import org.gridclear.model.source.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs are taken from a folder, or from an earlier run of the sweep, only while all that they depend on is the same. */
class ReuseTest {
    /** The load is 40 and then 60 MW. Once clears both hours in one cycle, and Hourly in two. */
    private static final String MODEL = """
            parameter fuel = 10
            parameter markup = 0
            parameter price = fuel + markup
            parameter ahead = 0 h
            system S {
              lostLoad 1000  spill 100  bus a
              generator cheap at a { offer 50 MW at price }
              generator dear at a { offer 50 MW at 70 }
              load l at a { demand series "load.csv" { in MW } }
            }
            market Once { stage s { decides dispatch, shedding } }
            market Base { stage s { every 1 h  decides dispatch, shedding } }
            market Hourly extends Base { stage s { lookAhead ahead } }
            study T { clear S with Once, Hourly  sweep fuel over 10, 20 }
            """;

    private static final List<String> ALL = List.of("T 1 Once", "T 1 Hourly", "T 2 Once", "T 2 Hourly");

    private final Path folder;
    private int others;

    ReuseTest(@TempDir Path folder) throws IOException {
        this.folder = folder;
        load(60);
    }

    private void load(int second) throws IOException {
        Files.writeString(
                folder.resolve("load.csv"), "time,load\n2020-01-01T00:00,40\n2020-01-01T01:00," + second + "\n");
    }

    private Model model(String text, ReadOptions options) throws IOException, BadInputException {
        return Model.read(Files.writeString(folder.resolve("m.market"), text), options);
    }

    private Outputs run(String text) throws IOException, BadInputException {
        return run(model(text, new ReadOptions()), options -> options);
    }

    private Outputs run(Model model, UnaryOperator<RunOptions> how) throws IOException, BadInputException {
        return Outputs.of(model, how.apply(new RunOptions()), folder.resolve("out"));
    }

    /** Runs into the usual folder, and holds the files against those of an empty one. */
    private Outputs checked(String text) throws IOException, BadInputException {
        Outputs again = run(text);
        again.areAs(Outputs.of(model(text, new ReadOptions()), new RunOptions(), folder.resolve("other" + others++)));
        return again;
    }

    private List<Path> files(String pattern) throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve("out"))) {
            return files.filter(file -> file.getFileName().toString().matches(pattern))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void onlyANewPointOrDesignIsSolved() throws Exception {
        assertThat(run(MODEL).solved()).isEqualTo(ALL);
        Outputs same = checked(MODEL);
        assertThat(same.solved()).isEmpty();
        assertThat(same.progress())
                .contains("Reusing T 2 Once (3 of 4): its inputs have not changed")
                .endsWith("Solved 0 of 4 runs; --fresh solves the stored ones again");

        String wider = MODEL.replace("over 10, 20", "over 5, 10, 20");
        Outputs point = checked(wider);
        assertThat(point.solved()).containsExactly("T 1 Once", "T 1 Hourly");
        assertThat(point.costs()).containsExactly(1150.0, 1150.0, 1600.0, 1600.0, 2500.0, 2500.0);
        assertThat(checked(wider.replace("with Once", "with Base, Once")).solved())
                .containsExactly("T 1 Base", "T 2 Base", "T 3 Base");

        assertThat(checked(MODEL).solved()).isEmpty();
        assertThat(files(".*\\.run")).hasSize(4);
        assertThat(files(".*\\.gz")).hasSize(4);
    }

    @Test
    void commentsAndWhatNoRunReachesChangeNothing() throws Exception {
        run(MODEL);
        assertThat(checked("// A comment.\nparameter unused = 1\n" + MODEL.replace("  ", " "))
                        .solved())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            at 70         | at 80                            | .*        | 1700
            at 70         | at 70.00000000000001             | .*        | 1600
            markup = 0    | markup = 1                       | .*        | 1690
            fuel + markup | fuel * markup                    | .*        | 700
            in MW         | in kW                            | .*        | 1
            generator dear| generator other                  | .*        | 1600
            clear S       | clear S  for 1 h                 | .*        | 400
            clear S       | clear S  set markup = 2          | .*        | 1780
            over 10, 20   | over 11, 20                      | T 1 .*    | 1690
            ahead = 0 h   | ahead = 1 h                      | .* Hourly | 1600
            every 1 h     | every 2 h                        | .* Hourly | 1600
            """)
    void aChangeToTheModelSolvesTheRunsThatReachIt(String from, String to, String solved, double cost)
            throws Exception {
        run(MODEL);
        Outputs changed = run(MODEL.replace(from, to));
        assertThat(changed.solved())
                .isEqualTo(ALL.stream().filter(name -> name.matches(solved)).toList());
        assertThat(changed.costs().get(0)).isEqualTo(cost);
    }

    @Test
    void aChangeToASeriesOrAnImportedFileSolvesAgain() throws Exception {
        String text = "import \"more.market\"\n" + MODEL.replace("parameter markup = 0", "");
        Files.writeString(folder.resolve("more.market"), "parameter markup = 0");
        run(text);
        load(61);
        assertThat(run(text).costs()).containsExactly(1670.0, 1670.0, 2570.0, 2570.0);
        Files.writeString(folder.resolve("more.market"), "parameter markup = 1");
        assertThat(run(text).costs()).containsExactly(1760.0, 1760.0, 2660.0, 2660.0);
    }

    @Test
    void theSeriesOfAnotherDesignCanShortenARun() throws Exception {
        run(MODEL);
        String text = MODEL.replace("Once, Hourly", "Once, Short")
                + "market Short { stage s { decides dispatch, shedding  buys rampUp upTo [0] MW at 1 } }";
        assertThat(run(text).costs().get(0)).isEqualTo(400);
    }

    @Test
    void eachOptionThatChangesResultsSolvesAgain() throws Exception {
        Model model = model(MODEL, new ReadOptions());
        Map<String, UnaryOperator<RunOptions>> changes = Map.of(
                "solver", options -> options.solver("clp"),
                "method", options -> options.plain(true),
                "gap", options -> options.gap(0.01),
                "time limit", options -> options.timeLimit(1000),
                "ranges", options -> options.ranges(false),
                "fresh", RunOptions::fresh);
        for (Map.Entry<String, UnaryOperator<RunOptions>> change : changes.entrySet()) {
            run(model, options -> options);
            assertThat(run(model, change.getValue()).solved())
                    .as(change.getKey())
                    .isEqualTo(ALL);
        }
        run(model, options -> options.threads(2));
        assertThat(run(model, options -> options.threads(1)).solved()).isEmpty();
        assertThat(run(model(MODEL, new ReadOptions().set("markup", "1")), options -> options)
                        .costs())
                .containsExactly(1690.0, 1690.0, 2590.0, 2590.0);
        assertThat(run(model(MODEL, new ReadOptions().set("markup", "1").from("2020-01-01T01:00")), options -> options)
                        .costs())
                .containsExactly(1250.0, 1250.0, 1750.0, 1750.0);
    }

    @Test
    void theBuildIsPartOfEveryKeyInAFolder() {
        assertThat(new RunOptions().keepCyclesIn(folder).means()).contains(StoredRuns.BUILD);
        assertThat(StoredRuns.BUILD).contains(System.getProperty("java.version"));
    }

    @Test
    void aDamagedOrMisplacedFileIsSolvedAgain() throws Exception {
        run(MODEL);
        Path stored = files(".*\\.run").get(0);
        byte[] bytes = Files.readAllBytes(stored);
        // A single flipped bit may unpack to the same content.
        IntStream.range(0, 64).forEach(k -> bytes[bytes.length / 2 + k] ^= 0x55);
        Files.write(stored, bytes);
        assertThat(checked(MODEL).solved()).hasSize(1);
        Files.write(stored, new byte[0]);
        assertThat(checked(MODEL).solved()).hasSize(1);
        Files.copy(files(".*\\.run").get(1), stored, StandardCopyOption.REPLACE_EXISTING);
        assertThat(checked(MODEL).solved()).hasSize(1);

        List<Path> seconds = files(".*cycle-2\\.gz");
        Files.copy(seconds.get(0), seconds.get(1), StandardCopyOption.REPLACE_EXISTING);
        assertThat(checked(MODEL).solved()).singleElement().asString().endsWith("Hourly");
        Files.delete(files(".*cycle-1\\.gz").get(0));
        assertThat(checked(MODEL).solved()).singleElement().asString().endsWith("Hourly");
    }

    @Test
    void aFolderThatCannotStoreRunsStillGetsItsResults() throws Exception {
        Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("runs"), "mine");
        assertThat(checked(MODEL).progress())
                .filteredOn(line -> line.contains("cannot be stored"))
                .hasSize(1);
        assertThat(folder.resolve("out/runs")).hasContent("mine");
    }

    @Test
    void aRunWithoutASolutionIsSolvedAgain() throws Exception {
        load(200);
        String firm = MODEL.replace("lostLoad 1000", "");
        assertThat(run(firm).run().getStatus()).isEqualTo(Status.INFEASIBLE);
        assertThat(run(firm).solved()).isEqualTo(ALL);
    }

    @Test
    void aRunThatWasStoppedOrFailedItsAuditIsNotStored() throws Exception {
        Model model = model(MODEL, new ReadOptions());
        Results results = new Runner(new RunOptions().ranges(false)).run(model);
        Run good = results.getRuns().get(0);
        List<Run> runs = Stream.generate(() -> EcoreUtil.copy(good)).limit(4).toList();
        runs.get(0).setStatus(Status.FEASIBLE);
        runs.get(1).setAudit(Verdict.FAILED);
        Seconds.add(runs.get(2), "score", 1000);
        runs.forEach(run -> Seconds.add(run, "total", 1000));
        StoredRuns store = new StoredRuns(folder, model.root(), line -> {});
        List<String> keys =
                Stream.of("0", "1", "2", "3").map(digit -> digit.repeat(20)).toList();
        IntStream.range(0, 4)
                .forEach(k -> store.keep(keys.get(k), new StoredRuns.Found(List.of(runs.get(k)), false), 1000));
        results.eAdapters().add(store);
        StoredRuns.written(results, folder);
        assertThat(keys).filteredOn(key -> store.find(key).isPresent()).containsExactly(keys.get(3));
    }

    /** Only the first twelve runs explain themselves, so a copy may have to drop that, and a stored run to add it. */
    @Test
    void aDesignThatDoesNotReadTheSweptParameterIsSolvedOnce() throws Exception {
        String points = IntStream.range(0, 7).mapToObj(k -> k + " h").collect(Collectors.joining(", "));
        String text = MODEL.replace("fuel over 10, 20", "ahead over " + points).replace("Once, Hourly", "Base, Hourly");
        Outputs sweep = run(text);
        assertThat(sweep.solved())
                .hasSize(8)
                .filteredOn(name -> name.endsWith("Base"))
                .containsExactly("T 1 Base");
        assertThat(sweep.progress())
                .contains("Reusing T 2 Base (3 of 14): it depends on nothing that differs from T 1 Base");
        assertThat(sweep.costs()).containsOnly(1600.0);
        assertThat(sweep.text("prices.csv").lines())
                .hasSize(1 + 14 * 2)
                .anyMatch(row -> row.matches("T,Base,s,,2,a,70,.*,ahead=6"));
        List<Run> runs = sweep.results().getRuns();
        assertThat(runs.get(10).getExplanations()).hasSameSizeAs(runs.get(0).getExplanations());
        assertThat(runs.get(12).getExplanations())
                .hasSameSizeAs(runs.get(13).getExplanations())
                .hasSize(1);
        assertThat(checked(text.replace("over 0 h, ", "over ")).solved()).containsExactly("T 6 Hourly");
    }

    @Test
    void scoresAndDrawnScenariosComeBackAndDifferencesAreMadeAnew() throws Exception {
        String text = Files.readString(Inputs.example("two-bus/two-bus.market"))
                + "scenarios Drawn for TwoBus drawn { beta farm { alpha 2  beta 3 }  draw 4  seed 1 }\n";
        text = text.replace("under Breeze", "under Drawn  score 5 samples");
        run(text.replace(", Improved", ""));
        Outputs more = checked(text);
        assertThat(more.solved()).containsExactly("Compare Improved");
        assertThat(more.run().getScore().getDifferences()).hasSize(2);
        assertThat(checked(text.replace("seed 1", "seed 2")).solved()).hasSize(3);
    }

    @Test
    void bidsComeBack() throws Exception {
        String text = Files.readString(Inputs.example("multimarket-bidding/tiny.market"));
        assertThat(run(text).solved()).containsExactly("Tiny");
        assertThat(checked(text).solved()).isEmpty();
        assertThat(run(text.replace("[24, 16, 37]", "[24, 16, 38]")).solved()).containsExactly("Tiny");
    }

    @Test
    void eachTryOfASearchComesBack() throws Exception {
        String text = """
                parameter high = 0.5
                parameter low = 0.5
                parameter unread = 0
                system S {
                  lostLoad 1000  spill 100  bus a
                  generator g at a { offer 100 MW at 10  rampUp 300 MW/h  rampDown 300 MW/h  up 50 MW at 12  down 50 MW at 8 }
                  wind w at a { capacity 40 MW }
                  load l at a { demand 60 MW }
                }
                scenarios W for S { calm probability 0.5 { w 10 MW }  gusty probability 0.5 { w 30 MW } }
                market M {
                  stage ahead { sees expected  decides dispatch  buys rampUp quantile high at 5, rampDown quantile low at 5 }
                  stage now { sees actual  decides dispatch, shedding }
                }
                study T { clear S under W with M  tune high, low  sweep unread over 1, 2 }
                """;
        assertThat(run(text).solved()).containsExactly("T 1 M");
        Outputs again = run(text.replace("over 1, 2", "over 3"));
        assertThat(again.solved()).isEmpty();
        again.areAs(Outputs.of(
                model(text.replace("over 1, 2", "over 3"), new ReadOptions()),
                new RunOptions(),
                folder.resolve("other")));
    }
}
