package org.gridclear.report;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.Results;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Status;
import org.gridclear.model.market.Verdict;

/** Writes report.html: the designs side by side, then each run. Its size is bounded, whatever that of the study. */
final class ReportPage {
    private static final int MOST_COMPARISONS = 60;
    private static final int MOST_RUNS = 60;
    private static final int MOST_REMARKS = 20;

    /** Up to so many runs are shown unfolded, and with longer tables. */
    private static final int FEW_RUNS = 6;

    private static final int ROWS_OF_FEW_RUNS = 40;
    private static final int ROWS_OF_MANY_RUNS = 12;

    /** What the page says of one run. The warning is empty for a run that is optimal and passed its audit. */
    record Section(
            String study,
            String market,
            String point,
            String facts,
            String warning,
            List<String> remarks,
            List<PageTable> tables) {}

    private ReportPage() {}

    static void write(Results results, ModelFile root, String title, Writer out) throws IOException {
        List<Run> runs = results.getRuns();
        Map<List<Object>, List<Run>> points = new LinkedHashMap<>();
        for (Run run : runs) {
            points.computeIfAbsent(List.of(run.getStudy(), Runs.parameters(run)), key -> new ArrayList<>())
                    .add(run);
        }
        boolean few = runs.size() <= FEW_RUNS;
        long unusable = runs.stream().filter(run -> !Runs.isUsable(run)).count();
        Map<String, Object> content = Map.of(
                "title", title,
                "fingerprint", Objects.toString(results.getFingerprint(), ""),
                "alert",
                        unusable == 0
                                ? ""
                                : "Runs without a solution or with a failed audit: " + unusable + " of " + runs.size()
                                        + ".",
                "comparisons",
                        points.values().stream()
                                .limit(MOST_COMPARISONS)
                                .map(Comparison::of)
                                .toList(),
                "comparisonsNote", note(MOST_COMPARISONS, points.size(), "comparisons", "summary.json"),
                "open", few,
                "runs",
                        runs.stream()
                                .limit(MOST_RUNS)
                                .map(run -> section(run, root, few ? ROWS_OF_FEW_RUNS : ROWS_OF_MANY_RUNS))
                                .toList(),
                "runsNote", note(MOST_RUNS, runs.size(), "runs", "summary.json and the CSV tables"));
        Mustache.Compiler compiler =
                Mustache.compiler().emptyStringIsFalse(true).withLoader(name -> new StringReader(template(name)));
        try {
            compiler.compile(template("report")).execute(content, out);
        } catch (MustacheException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            throw e;
        }
    }

    /** The run's parameters, for a heading. */
    static String point(Run run) {
        return Runs.parameters(run).replace("=", " = ").replace(";", ", ");
    }

    private static Section section(Run run, ModelFile root, int mostRows) {
        StringJoiner facts = new StringJoiner(" · ");
        if (Runs.isUsable(run)) {
            facts.add("cost " + Numbers.fixed(run.getCost()));
        }
        int scenarios = run.getScenarios().size();
        if (scenarios > 0) {
            facts.add(scenarios + (scenarios == 1 ? " scenario" : " scenarios"));
        }
        if (run.getSolver() != null) {
            facts.add(run.getSolver());
        }
        List<String> remarks = new ArrayList<>(Runs.remarks(run));
        if (remarks.size() > MOST_REMARKS) {
            String note = note(MOST_REMARKS, remarks.size(), "remarks", "summary.json");
            remarks.subList(MOST_REMARKS, remarks.size()).clear();
            remarks.add(note);
        }
        List<PageTable> tables = Runs.isUsable(run) ? new RunTables(run, root, mostRows).all() : List.of();
        return new Section(
                run.getStudy().getName(),
                run.getMarket().getName(),
                point(run),
                facts.toString(),
                warning(run),
                remarks,
                tables);
    }

    private static String warning(Run run) {
        if (!Runs.hasSolution(run)) {
            return run.getStatus().getLiteral();
        }
        if (run.getAudit() == Verdict.FAILED) {
            return "failed its audit, so its figures are withheld";
        }
        return run.getStatus() == Status.OPTIMAL
                ? ""
                : "stopped at a gap of " + Numbers.fixed(100 * run.getGap()) + " %";
    }

    private static String note(int shown, int count, String what, String where) {
        return count <= shown
                ? ""
                : "These are the first " + shown + " of " + count + " " + what + ". All are in " + where + ".";
    }

    private static String template(String name) throws IOException {
        try (InputStream in = ReportPage.class.getResourceAsStream(name + ".mustache")) {
            if (in == null) {
                throw new IllegalStateException("the template " + name + " is missing from the build");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
