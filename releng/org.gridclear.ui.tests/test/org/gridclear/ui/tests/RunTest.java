package org.gridclear.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridclear.ui.tests.ResultsDriver.answer;
import static org.gridclear.ui.tests.ResultsDriver.column;
import static org.gridclear.ui.tests.ResultsDriver.follow;
import static org.gridclear.ui.tests.ResultsDriver.rows;
import static org.gridclear.ui.tests.ResultsDriver.selector;
import static org.gridclear.ui.tests.ResultsDriver.tab;
import static org.gridclear.ui.tests.ResultsDriver.table;
import static org.gridclear.ui.tests.ResultsDriver.untilIdle;
import static org.gridclear.ui.tests.ResultsDriver.untilItSays;
import static org.gridclear.ui.tests.ResultsDriver.words;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.core.commands.Command;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.properties.PropertySheet;
import org.gridclear.model.market.Named;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.structure.VisibleFiles;
import org.gridclear.ui.editor.ModelEditor;
import org.gridclear.ui.results.Notice;
import org.gridclear.ui.results.Notices;
import org.gridclear.ui.results.ResultsView;
import org.gridclear.ui.results.ShownResults;
import org.gridclear.ui.run.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Runs in a child process, and their results in the view. */
class RunTest {
    private static final String RUN = "org.gridclear.ui.run";
    private static final String PRICE = "Price, per MWh";
    private static final String PAIR = """
            system Pair {
              bus a
              bus b
              bus alone
              line l from a to b { reactance 0.1  limit 40 MW }
              generator cheap at a { offer 500 MW at 9 }
              generator dear at b { offer 500 MW at 30 }
              load town at b { demand 100 MW }
            }
            """;
    private static final String STUDY = "study S { clear Pair with Nodal }\n";
    private static final String LIBRARY = "import \"gridclear:designs\"\n";

    @RegisterExtension
    final Bench bench = new Bench();

    private static ShownResults run(ModelEditor editor, String expected) throws Exception {
        ShownResults results = ShownResults.of(editor.model().path());
        Bench.command(RUN);
        Bench.until("the results say " + expected, () -> results.description().contains(expected));
        untilIdle();
        return results;
    }

    private static void choose(ShownResults results, String selector, String item) {
        Widgets.choose(selector(selector), item);
        Bench.until(item + " is shown", () -> results.description().contains(item));
    }

    private static PowerSystem system(ModelEditor editor) {
        return VisibleFiles.from(editor.model().snapshot().root())
                .all(PowerSystem.class)
                .get(0);
    }

    @Test
    void theTwoBusExampleGivesThePapersFigures() throws Exception {
        ModelEditor editor = Bench.open(bench.example("two-bus"));
        ShownResults results = run(editor, "Conventional");
        assertThat(results.overlay(system(editor)).description()).contains("expected total cost 3720", "audit passed");
        assertThat(rows("Designs", "Conventional", "Stochastic"))
                .startsWith("Status optimal optimal", "Audit passed passed", "Total cost 3720.00 3184.00");
        assertThat(rows("Who gains and who pays", "Stochastic"))
                .contains("Producers +520.00", "Saving in total cost +536.00");
        assertThat(rows("Prices", PRICE)).containsExactly("north 30.00", "south 30.00");
        assertThat(bench.project().getFile("two-bus.results/report.html").exists())
                .isTrue();

        Table dispatch = table("Dispatch");
        column(dispatch, "Injection, MW").notifyListeners(SWT.Selection, new Event());
        assertThat(rows("Dispatch", "Injection, MW"))
                .containsExactly("L2 -90.00", "L1 -80.00", "G1 0.00", "farm 34.00", "G3 50.00", "G2 86.00");
        column(dispatch, "Injection, MW").notifyListeners(SWT.Selection, new Event());
        dispatch.select(0);
        dispatch.notifyListeners(SWT.Selection, new Event());
        assertThat(editor.model().selectedParts())
                .extracting(part -> ((Named) part).getName())
                .containsExactly("G2");
        assertThat(results.figuresOf(editor.model().selectedParts().get(0))).containsEntry("Injection", "86.00 MW");
        PropertySheet properties = (PropertySheet) Bench.page().showView(IPageLayout.ID_PROP_SHEET);
        Bench.page().showView(ResultsView.ID);
        Bench.flush();
        assertThat(Widgets.all(properties.getCurrentPage().getControl(), Label.class))
                .extracting(Label::getText)
                .contains("Injection", "86.00 MW");
        dispatch.getMenu().getItem(1).notifyListeners(SWT.Selection, new Event());
        Clipboard clipboard = new Clipboard(dispatch.getDisplay());
        assertThat((String) clipboard.getContents(TextTransfer.getInstance()))
                .contains("\nG2\tgenerator\tnorth\t86.00\t");
        clipboard.dispose();

        choose(results, "Scenario", "low");
        assertThat(selector("Stage").getText()).isEqualTo("balancing");
        assertThat(rows("Prices", PRICE)).containsExactly("north 200.00", "south 200.00");
        choose(results, "Design", "Stochastic");
        assertThat(results.description()).contains("stage balancing, scenario low", "3184");
    }

    @Test
    void anImportedFileRunsItsModelAndItsEditsPutTheResultsOutOfDate() throws Exception {
        bench.file("é dir/main model.market", LIBRARY + "import \"parts/pair.market\"\n" + STUDY);
        ModelEditor editor = Bench.open(bench.file("é dir/parts/pair.market", PAIR));
        ShownResults results = run(editor, "cost 2160,");
        column(table("Prices"), PRICE).notifyListeners(SWT.Selection, new Event());
        assertThat(rows("Prices", PRICE)).containsExactly("a 9.00", "b 30.00", "alone no price");

        IDocument buffer = Bench.buffer(editor);
        buffer.replace(buffer.get().indexOf("40 MW"), 2, "50");
        untilItSays("out of date");
        assertThat(results.overlay(system(editor)).warnings()).anyMatch(warning -> warning.contains("out of date"));
        Bench.command("org.eclipse.ui.edit.undo");
        Bench.until("they are in date", () -> !results.isOutOfDate());
        assertThat(words()).doesNotContain("out of date");

        buffer.replace(buffer.get().indexOf("40 MW"), 2, "50");
        untilItSays("out of date");
        follow("Run");
        Bench.until("the new run shows", () -> results.description().contains("cost 1950,"));
        untilIdle();
        assertThat(editor.isDirty()).isFalse();
        assertThat(results.isOutOfDate()).isFalse();
    }

    /** The town takes 100 MW: at 9 up to the limit of the line, and the rest at 30. */
    @Test
    void aSharedSystemShowsTheResultsOfTheModelThatRanOrWasOpenedLast() throws Exception {
        ModelEditor editor = Bench.open(
                bench.file("pair.market", "parameter room = 40 MW\n" + PAIR.replace("limit 40 MW", "limit room")));
        NetworkDriver diagram = new NetworkDriver(editor);
        String head = LIBRARY + "import \"pair.market\"\n";
        IFile narrow = bench.file("narrow.market", head + STUDY);
        IFile wide = bench.file("wide.market", head + STUDY.replace("}", "set room = 150 MW }"));

        Studies.run(narrow);
        Bench.until("the first run is drawn", () -> diagram.caption("b").contains("30/MWh"));
        Studies.run(wide);
        Bench.until("the second run is drawn", () -> diagram.caption("b").contains("9/MWh"));
        untilIdle();
        assertThat(diagram.labels()).contains("wide.market");
        assertThat(ShownResults.of(editor.model().path()))
                .isSameAs(ShownResults.of(editor.model().path()));
        assertThat(diagram.legend()).contains("cost 900,");

        Bench.open(narrow);
        Bench.page().activate(editor);
        Bench.until("the first run is drawn again", () -> diagram.caption("b").contains("30/MWh"));
        assertThat(diagram.labels()).contains("narrow.market");
        assertThat(rows("Prices", PRICE)).contains("b 30.00");
    }

    @Test
    void cancelEndsTheProcessAndKeepsTheEarlierResults() throws Exception {
        IFile file = bench.file("pair.market", LIBRARY + PAIR + STUDY + """
                market Hourly extends Nodal { stage dispatch { every 1 h } }
                study Long { clear Pair with Hourly for 3600 days onRequest }
                """);
        ModelEditor editor = Bench.open(file);
        answer("Run Study", dialog -> Widgets.press(dialog, "Run"));
        ShownResults results = run(editor, "cost 2160,");
        Path folder = file.getLocation().toPath().resolveSibling("pair.results");
        Map<String, String> before = contents(folder);

        answer("Run Study", dialog -> {
            var studies = Widgets.find(dialog, org.eclipse.swt.widgets.List.class, each -> true);
            studies.select(1);
            studies.notifyListeners(SWT.Selection, new Event());
            Widgets.press(dialog, "Run");
        });
        Bench.command(RUN);
        untilItSays("Clearing Long");
        assertThat(words()).as("the link stays in its place").startsWith("<a href=\"0\">Cancel</a>");
        List<ProcessHandle> children = ProcessHandle.current()
                .children()
                .filter(child -> child.info().command().orElse("").contains("java"))
                .toList();
        assertThat(children).hasSize(1);
        follow("Cancel");
        untilItSays("The run was cancelled.");
        untilIdle();
        assertThat(children).noneMatch(ProcessHandle::isAlive);
        assertThat(contents(folder)).isEqualTo(before);
        assertThat(results.description()).contains("Study S", "cost 2160,");
    }

    /** But for the whole cycles from which a run can resume. */
    private static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!file.toString().endsWith(".gz")) {
                    contents.put(
                            folder.relativize(file).toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
                }
            }
        }
        return contents;
    }

    @Test
    void generatedModelsLandInTheProjectAndOpenAsText() throws Exception {
        IFile file = bench.file("pair.market", LIBRARY + PAIR + STUDY);
        answer("Generate Solver Models", dialog -> {
            Button mps =
                    Widgets.find(dialog, Button.class, each -> each.getText().contains("MPS"));
            mps.setSelection(true);
            mps.notifyListeners(SWT.Selection, new Event());
            Widgets.press(dialog, "Generate");
        });
        Studies.generate(file);
        untilItSays("Wrote 1 file to pair.generated");
        IResource[] files = bench.project().getFolder("pair.generated").members();
        assertThat(files).extracting(IResource::getFileExtension).containsExactly("mps");
        ITextEditor editor = (ITextEditor) IDE.openEditor(Bench.page(), (IFile) files[0]);
        assertThat(editor.getDocumentProvider()
                        .getDocument(editor.getEditorInput())
                        .get())
                .contains("COLUMNS", "cheap");
    }

    /** The town takes 100 MW: at 9 up to the limit of the line, and the rest at 30. */
    @Test
    void aSweepListsItsPointsAndShowsTheChosenOne() throws Exception {
        String text = LIBRARY + "parameter room = 40 MW\n" + PAIR.replace("limit 40 MW", "limit room")
                + "study S { clear Pair with Nodal sweep room over 40 MW, 150 MW }";
        ModelEditor editor = Bench.open(bench.file("pair.market", text));
        ShownResults results = run(editor, "point 1 of 2");
        assertThat(rows("Sweep", "room", "Nodal, cost")).containsExactly("1 40 2160.00", "2 150 900.00");

        Widgets.choose(selector("Point"), "2: room = 150");
        Bench.until("the second point shows", () -> results.description().contains("point 2 of 2"));
        assertThat(rows("Prices", PRICE)).containsExactly("a 9.00", "b 9.00", "alone no price");

        Bench.buffer(editor).replace(text.length() - 2, 0, ", 70 MW");
        editor.doSave(null);
        run(editor, " of 3");
        assertThat(rows("Sweep", "room", "Nodal, cost"))
                .containsExactlyInAnyOrder("1 40 2160.00", "2 150 900.00", "3 70 1530.00");
        assertThat(Files.readAllLines(editor.model().path().resolveSibling("pair.results/summary.json")))
                .as("the runs that were not solved again")
                .filteredOn(line -> line.strip().equals("\"solve\": 0.0,"))
                .hasSize(2);
    }

    @Test
    void aTypedPeriodIsShownAndItsFieldKeepsTheDeleteKey() throws Exception {
        String text = LIBRARY + PAIR.replace("100 MW", "[100, 30] MW") + "study S { clear Pair with Nodal for 2 h }";
        ModelEditor editor = Bench.open(bench.file("pair.market", text));
        ShownResults results = run(editor, "period 1 of 2");
        Spinner period = Widgets.find(Bench.page().getWorkbenchWindow().getShell(), Spinner.class, each -> true);
        Bench.page().activate(editor);
        new NetworkDriver(editor).click("dear");
        Command delete = editor.getSite().getService(ICommandService.class).getCommand("org.eclipse.ui.edit.delete");

        period.notifyListeners(SWT.FocusIn, new Event());
        period.setSelection(2);
        period.notifyListeners(SWT.Selection, new Event());
        Bench.until("the second period shows", () -> results.description().contains("period 2 of 2"));

        assertThat(delete.isHandled()).isFalse();
        period.notifyListeners(SWT.FocusOut, new Event());
        Bench.flush();
        assertThat(delete.isHandled()).isTrue();
        assertThat(rows("Flows", "Flow, MW", "Loading, %")).containsExactly("l 30.00 75.00");
    }

    @Test
    void aModelWithErrorsIsNotRun() throws Exception {
        ModelEditor editor =
                Bench.open(bench.file("pair.market", LIBRARY + PAIR.replace("town at b", "town at c") + STUDY));
        Bench.command(RUN);
        untilItSays("pair.market has 1 error");
        assertThat(words()).contains("pair.market:9:16: error:");
        follow("Go to it");
        assertThat(editor.text().getSelectionProvider().getSelection())
                .extracting("startLine")
                .isEqualTo(8);
        assertThat(editor.model().path().resolveSibling("pair.results")).doesNotExist();
    }

    @Test
    void anInfeasibleModelSaysWhyAndShowsNoFigures() throws Exception {
        ModelEditor editor =
                Bench.open(bench.file("pair.market", LIBRARY + PAIR.replace("500 MW at 30", "50 MW at 30") + STUDY));
        ShownResults results = run(editor, "infeasible");
        assertThat(words())
                .contains("A run of Nodal in study S has no solution", "stage dispatch: no schedule serves the load");
        assertThat(results.overlay(system(editor))).isNull();
        assertThat(rows("Designs", "Nodal")).startsWith("Status infeasible", "Audit skipped", "Total cost –");
        assertThat(Widgets.all(tab("Prices"), Table.class)).isEmpty();
    }

    @Test
    void aFailedAuditIsToldBesideAnyOtherNotice() throws Exception {
        ModelEditor editor = Bench.open(bench.file("pair.market", LIBRARY + PAIR + STUDY));
        Path file = editor.model().path();
        ShownResults results = run(editor, "cost 2160,");
        Path store = file.resolveSibling("pair.results/results.xmi");

        Files.writeString(store, Files.readString(store).replace("audit=\"passed\"", "audit=\"failed\""));
        Notices.outcome(file, Notice.of(Notice.Kind.NEWS, "The run was cancelled."));

        untilItSays("failed their audit");
        assertThat(results.overlay(system(editor)).warnings()).contains("These results failed their audit.");
        assertThat(results.figuresOf(system(editor).getElements().get(0))).isEmpty();
        assertThat(rows("Designs", "Nodal")).startsWith("Status optimal", "Audit failed", "Total cost –");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aNativeFaultCostsNoUnsavedWork() throws Exception {
        IFile file = bench.file("pair.market", LIBRARY + PAIR + """
                market Hourly extends Nodal { stage dispatch { every 1 h } }
                study Long { clear Pair with Hourly for 3600 days }
                """);
        ModelEditor editor = Bench.open(file);
        Bench.command(RUN);
        untilItSays("Clearing Long");
        Bench.buffer(editor).replace(0, 0, "// unsaved\n");
        ProcessHandle child = ProcessHandle.current()
                .children()
                .filter(each -> each.info().command().orElse("").contains("java"))
                .findFirst()
                .orElseThrow();
        assertThat(new ProcessBuilder("sh", "-c", "kill -SEGV " + child.pid())
                        .start()
                        .waitFor())
                .isZero();
        untilItSays("ended unexpectedly");
        untilIdle();
        assertThat(editor.isDirty()).isTrue();
        editor.doSave(null);
        assertThat(Files.readString(file.getLocation().toPath())).startsWith("// unsaved");
    }

    @Test
    void aProcessThatCannotStartIsReportedInItsOwnWords() throws Exception {
        IFile file = bench.file("pair.market", LIBRARY + PAIR + STUDY);
        System.setProperty("gridclear.javaOptions", "-Xmx1k");
        try {
            Studies.run(file);
            untilItSays("ended unexpectedly");
        } finally {
            System.clearProperty("gridclear.javaOptions");
        }
        untilIdle();
        assertThat(words()).contains("heap");
    }
}
