package org.gridclear.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridclear.audit.Auditor;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Seam;
import org.gridclear.model.market.Status;
import org.gridclear.model.market.Verdict;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.source.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulations that are split into spans, in periods of a day. */
class SplitTest {
    /**
     * Unsplit, the slow unit gives 44, 68, 92 and 100 MW. A warm-up on the second day knows nothing of its past and runs it
     * at 100 MW, which saves 8 MW of the dear unit on the third: 24 h times 8 MW times 40.
     */
    private static final String RAMP = """
            system S {
              lostLoad 1000  spill 100  bus a
              generator slow at a { offer 100 MW at 10  rampUp 1 MW/h  initialOutput 20 MW }
              generator dear at a { offer 100 MW at 50 }
              load l at a { demand 100 MW }
            }
            market Daily { stage s { every 24 h  decides commitment, dispatch, shedding } }
            study T { clear S with Daily  step 24 h  for 4 days  gap 0 }
            """;

    private static final double UNSPLIT = 24 * ((44 + 68 + 92 + 100) * 10 + (56 + 32 + 8) * 50);
    private static final double SPLIT = UNSPLIT - 24 * 8 * 40;

    private final Path folder;

    SplitTest(@TempDir Path folder) {
        this.folder = folder;
    }

    private Model model(String text) throws IOException, BadInputException {
        return Model.read(Files.writeString(folder.resolve("m.market"), text));
    }

    private Run run(String text, int span, int overlap) throws IOException, BadInputException {
        return new Runner(new RunOptions().spanDays(span).overlapDays(overlap))
                .run(model(text))
                .getRuns()
                .get(0);
    }

    private Outputs out(Model model, RunOptions options) throws IOException, BadInputException {
        return Outputs.of(model, options, folder.resolve("out"));
    }

    @Test
    void everyResultSaysThatItWasSplitAndHowFarTheStatesDiffer() throws Exception {
        Model model = model(RAMP);
        Outputs split = out(model, new RunOptions().spanDays(2));
        assertThat(split.solved()).containsExactly("T Daily, span 1", "T Daily, span 2");
        assertThat(split.costs()).containsExactly(SPLIT);
        assertThat(split.text("dispatch.csv")
                        .lines()
                        .filter(row -> row.contains("slow"))
                        .map(row -> row.split(",")[8]))
                .containsExactly("44", "68", "100", "100");

        Run stored = model.readResults(split.folder()).getRuns().get(0);
        assertThat(stored.getAudit()).isEqualTo(Verdict.PASSED);
        assertThat(stored.getSplit().getSeams()).singleElement().satisfies(seam -> {
            assertThat(seam.getCycle()).isEqualTo(3);
            assertThat(seam.getOutput()).isCloseTo(32 + 32, within(1e-6));
            assertThat(seam.getBreaches()).anyMatch(text -> text.contains("generator slow") && text.contains("ramp"));
        });
        for (String text :
                List.of(Runner.table(split.results()), split.text("report.html"), split.text("summary.json"))) {
            assertThat(text.replaceAll("\\s+", " "))
                    .contains(
                            "split into 2 spans of 2 days that overlap by 1 day",
                            "64 MW of output",
                            "would fail at 1 of 1 seam");
        }
        assertThat(split.text("report.html")).contains("passed in each span", "Beware: the time was split");
        assertThat(split.text("summary.json").replaceAll("\\s", ""))
                .contains(
                        "\"split\":{\"spanDays\":2,\"overlapDays\":1,\"seams\":[{\"cycle\":3,\"units\":0,\"output\":64.0,");
    }

    @Test
    void aWarmUpFromTheStartGivesTheUnsplitRun() throws Exception {
        Run run = run(RAMP, 2, 2);
        assertThat(run.getCost()).isCloseTo(UNSPLIT, within(1e-4));
        assertThat(run.getSplit().getSeams().get(0).getOutput()).isZero();
        assertThat(run.getNotes()).anyMatch(note -> note.endsWith("also pass at every seam"));
        assertThat(Auditor.check(run, Evaluator.ofDeclaredValues())).isEmpty();
        assertThat(run(RAMP, 4, 1).getSplit()).isNull();
    }

    /** The unit must rest up to the end of the third day, which a warm-up does not know. So its start goes unpaid. */
    @Test
    void statusesAndLevelsAreComparedToo() throws Exception {
        Run run = run(
                RAMP.replace(
                        "rampUp 1 MW/h  initialOutput 20 MW",
                        "minimum 10 MW  minimumDown 96 h  initiallyOff 24 h  startup { cost 500 }"),
                2,
                1);
        assertThat(run.getAudit()).isEqualTo(Verdict.PASSED);
        assertThat(run.getCost()).isCloseTo(24 * 100 * (50 + 50 + 10 + 10), within(1e-4));
        assertThat(run.getSplit().getSeams().get(0).getUnits()).isEqualTo(1);
        assertThat(run.getSplit().getSeams().get(0).getBreaches()).isNotEmpty();

        // The store fills on the first day, and at 30 would neither charge nor discharge on the second.
        Run stores = run(
                RAMP.replace(
                        "at 10  rampUp 1 MW/h  initialOutput 20 MW }",
                        "at 40 }  generator sun at a { offer [200, 0, 0, 0] MW each 24 h at 0 }"
                                + "  battery b at a { charge 10 MW  discharge 10 MW  capacity 120 MWh  value 45  chargeCost 10 }"),
                2,
                1);
        assertThat(stores.getAudit()).isEqualTo(Verdict.PASSED);
        assertThat(stores.getSplit().getSeams().get(0).getLevel()).isCloseTo(120, within(1e-6));
    }

    @Test
    void theAuditObjectsToASeamThatIsHiddenOrUnderstated() throws Exception {
        Run run = run(RAMP, 2, 1);
        Evaluator values = Evaluator.ofDeclaredValues();
        assertThat(Auditor.check(run, values)).anyMatch(text -> text.contains("generator slow"));

        // The last day is the same as the second of the warm-up.
        Cycle warmUp = EcoreUtil.copy(run.getCycles().get(3));
        warmUp.setNumber(2);
        warmUp.setOffset(1440);
        Seam seam = run.getSplit().getSeams().get(0);
        for (double stated : List.of(64.0, 0.0)) {
            Auditor auditor = new Auditor(run, values);
            run.getCycles().subList(0, 2).forEach(auditor::check);
            Auditor warm = auditor.from(2);
            assertThat(warm.check(warmUp)).isEmpty();
            seam.setOutput(stated);
            assertThat(auditor.cross(seam, warm)).hasSize(stated == 64 ? 0 : 1);
            assertThat(auditor.check(run.getCycles().get(2))).isEmpty();
        }
    }

    @Test
    void threadsChangeNothingAndASplitRunIsNeverTakenForAnother() throws Exception {
        Model model = model(RAMP.replace("4 days", "11 days"));
        Outputs one = Outputs.of(model, new RunOptions().spanDays(2).threads(1), folder.resolve("one"));
        out(model, new RunOptions().spanDays(2).threads(3)).areAs(one);
        Outputs again = out(model, new RunOptions().spanDays(2));
        assertThat(again.solved()).isEmpty();
        again.areAs(one);
        double rest = 7 * 24 * 100 * 10;
        assertThat(again.costs()).containsExactly(SPLIT + rest);
        assertThat(out(model, new RunOptions().spanDays(2).overlapDays(10)).costs())
                .containsExactly(UNSPLIT + rest);
        assertThat(out(model, new RunOptions()).run().getSplit()).isNull();
    }

    @Test
    void aRunThatIsCutOffKeepsItsFinishedSpans() throws Exception {
        Model model = model(RAMP.replace("4 days", "12 days"));
        RunOptions options = new RunOptions().spanDays(2).threads(1).keepCyclesIn(folder.resolve("out"));
        Runner cutOff = new Runner(options.progress(line -> {
            if (line.contains("span 5")) {
                throw new CancellationException();
            }
        }));
        assertThatThrownBy(() -> cutOff.run(model)).isInstanceOf(CancellationException.class);
        Outputs resumed = out(model, options);
        assertThat(resumed.solved()).containsExactly("T Daily, span 5", "T Daily, span 6");
        resumed.areAs(Outputs.of(model, new RunOptions().spanDays(2), folder.resolve("other")));
        assertThat(folder.resolve("out/runs").toFile().list()).hasSize(1);
    }

    @Test
    void aSavedRunIsExplainedFromTheStateOfItsSpan() throws Exception {
        Model model = model(RAMP);
        Path saved = out(model, new RunOptions().spanDays(2)).folder();
        List<Run> answers = new Runner(new RunOptions())
                .explain(model, Query.output("slow").period(3).results(saved));
        assertThat(answers.get(0).getAudit()).isEqualTo(Verdict.PASSED);
        assertThat(Runner.answers(answers)).contains("100").doesNotContain("92", "not the saved result");
    }

    @Test
    void aSpanWithoutASolutionEndsTheRun() throws Exception {
        Run run = run(
                RAMP.replace("lostLoad 1000", "").replace("demand 100 MW", "demand [100, 100, 100, 300] MW each 24 h"),
                2,
                1);
        assertThat(run.getStatus()).isEqualTo(Status.INFEASIBLE);
        assertThat(run.getMessage()).contains("hour 73");
        assertThat(run.getCycles()).isEmpty();
        assertThat(run.getNotes()).anyMatch(note -> note.contains("this is in span 2 of 2"));
    }

    @Test
    void eachScenarioHasItsOwnCourseThroughTheSpans() throws Exception {
        String text = RAMP.replace("bus a", "bus a  wind w at a { capacity 60 MW }")
                        .replace(
                                "shedding }",
                                "shedding }  stage now { sees actual  decides dispatch, shedding  redispatch atCost }")
                        .replace("clear S", "clear S under W")
                + "scenarios W for S { calm probability 0.5 { w 0 MW }  gusty probability 0.5 { w 60 MW } }";
        Run run = run(text, 2, 1);
        assertThat(run.getObjections()).isEmpty();
        assertThat(run.getCost()).isCloseTo((SPLIT + 4 * 24 * 40 * 10) / 2, within(1e-4));
        assertThat(run.getSplit().getSeams().get(0).getOutput()).isCloseTo(64, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            every 24 h | ''          | 8 | clears the whole run at once
            every 24 h | every 48 h  | 8 | clears every 48 h
            gap 0      | valueOfInformation always | 8 | one unbroken course
            bus a      | bus a  reservoir r at a { discharge 10 MW  capacity 720 MWh  inflow 20 MW } | 2 | takes 72 h to empty; overlap the spans by 3 days
            bus a      | bus a  reservoir r at a { discharge 10 MW  capacity 20 MWh  initial 20 MWh } | 2 | would never fill
            """)
    void whatTiesTheDaysTogetherIsRefused(String from, String to, int line, String cause) {
        assertThatThrownBy(() -> run(RAMP.replace(from, to), 2, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("m.market:" + line + ":", cause, "[cannot-split]");
    }

    @Test
    void bidsAreRefused() {
        assertThatThrownBy(() -> run(Files.readString(Inputs.example("multimarket-bidding/tiny.market")), 2, 1))
                .hasMessageContainingAll("it bids", "[cannot-split]");
    }
}
