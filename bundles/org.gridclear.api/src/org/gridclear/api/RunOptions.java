package org.gridclear.api;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.engine.Journal;
import org.gridclear.engine.Scrutiny;
import org.gridclear.engine.Splitting;
import org.gridclear.model.market.Study;
import org.gridclear.model.quantity.Decimals;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.results.CycleFolder;
import org.gridclear.model.structure.PriceParts;
import org.gridclear.solver.BackEnd;
import org.gridclear.solver.Solver;
import org.gridclear.solver.SolverSettings;

/** What to run, and how. Each method sets one option and returns these options. */
public final class RunOptions {
    private static final int MOST_EXPLAINED = 12;

    /** The options that a worker in another process needs, which are all that bear on results. */
    record Sent(
            @Nullable String study,
            @Nullable String market,
            BackEnd backEnd,
            boolean plain,
            double gap,
            double seconds,
            Scrutiny.Ranges ranges,
            boolean highlights,
            int spanDays,
            int overlapDays)
            implements Serializable {
        RunOptions received() {
            RunOptions options = new RunOptions();
            options.study = study;
            options.market = market;
            options.backEnd = backEnd;
            options.plain = plain;
            options.gap = gap;
            options.seconds = seconds;
            options.scrutiny = new Scrutiny(ranges, highlights);
            options.spanDays = spanDays;
            options.overlapDays = overlapDays;
            return options;
        }
    }

    private @Nullable String study;
    private @Nullable String market;
    private BackEnd backEnd = BackEnd.AUTO;
    private boolean plain;
    private double gap = Double.NaN;
    private double seconds = Double.NaN;
    private @Nullable Path folder;
    private boolean holdsCycles = true;
    private boolean fresh;
    private Scrutiny scrutiny = new Scrutiny(Scrutiny.Ranges.AUTO, false);
    private int threads = Runtime.getRuntime().availableProcessors();
    private @Nullable String master;
    private int spanDays;
    private int overlapDays = 1;
    private Consumer<String> progress = line -> {};

    /** Runs this study alone. Otherwise all run, but for those that run on request. */
    public RunOptions study(String name) {
        study = name;
        return this;
    }

    /** Runs this design alone: in the studies that list it, or in all of them if none does. */
    public RunOptions market(String name) {
        market = name;
        return this;
    }

    /** One of auto, highs, clp and scip. The last two both mean CLP, with SCIP for whole-number decisions. */
    public RunOptions solver(String name) {
        backEnd = switch (name.toLowerCase(Locale.ROOT)) {
            case "auto" -> BackEnd.AUTO;
            case "highs" -> BackEnd.HIGHS;
            case "clp", "scip" -> BackEnd.CLP;
            default -> throw new UsageException("there is no solver " + name + "; choose auto, highs, clp or scip");
        };
        return this;
    }

    /** With true, hands each program to the solver as it stands, without shortcuts. */
    public RunOptions plain(boolean withoutShortcuts) {
        plain = withoutShortcuts;
        return this;
    }

    /** The relative gap at which a search over whole numbers may stop. Otherwise the study's, or 0.0001, or 0.005 for bids into drawn prices. */
    public RunOptions gap(double share) {
        if (!(share >= 0 && share < 1)) {
            throw new UsageException(
                    "the gap is a share from 0 up to 1, such as 0.01 for 1%, and cannot be " + Decimals.plain(share));
        }
        gap = share;
        return this;
    }

    /** How long the solver may search in each clearing. Otherwise as the study says. */
    public RunOptions timeLimit(double limitInSeconds) {
        if (!(limitInSeconds > 0)) {
            throw new UsageException(
                    "the time limit must be above 0 seconds, and cannot be " + Decimals.plain(limitInSeconds));
        }
        seconds = limitInSeconds;
        return this;
    }

    /** How many clearings may be solved at once. It changes no result. */
    public RunOptions threads(int count) {
        if (count < 1) {
            throw new UsageException("at least one thread is needed, not " + count);
        }
        threads = count;
        return this;
    }

    /** Has the runs made on Apache Spark, whose master has a URL such as spark://host:7077. It changes no result. */
    public RunOptions spark(String masterUrl) {
        if (masterUrl.isBlank()) {
            throw new UsageException("Spark needs a master, such as spark://host:7077 or local[4]");
        }
        master = masterUrl;
        return this;
    }

    /** Splits each longer simulation into spans of this many days, which run side by side. It changes results. */
    public RunOptions spanDays(int days) {
        if (days < 1) {
            throw new UsageException("a span needs at least one day, not " + days);
        }
        spanDays = days;
        return this;
    }

    /** How many days each span clears before its own, to find the state that it starts from. Otherwise one. */
    public RunOptions overlapDays(int days) {
        if (days < 1) {
            throw new UsageException("a span needs at least one day of overlap to find its state, not " + days);
        }
        overlapDays = days;
        return this;
    }

    /** Whether to find the range of each price. By default that is done in small runs. */
    public RunOptions ranges(boolean wanted) {
        scrutiny = new Scrutiny(wanted ? Scrutiny.Ranges.ON : Scrutiny.Ranges.OFF, scrutiny.highlights());
        return this;
    }

    /** Has small runs explain their most telling prices and outputs, for the report or {@link Runner#explanations}. */
    public RunOptions explained() {
        scrutiny = new Scrutiny(scrutiny.ranges(), true);
        return this;
    }

    /** Gets a line of text as work goes on: one at a time, but from any thread. */
    public RunOptions progress(Consumer<String> listener) {
        progress = listener;
        return this;
    }

    /**
     * Saves each cycle of a longer run in the folder of its results as it finishes, and holds none in memory. A run that
     * was cut off resumes from there, and one whose inputs have not changed is taken from there.
     */
    public RunOptions keepCyclesIn(Path resultsFolder) {
        folder = resultsFolder;
        return this;
    }

    /** Solves every run from its start, whatever the folder of {@link #keepCyclesIn} holds. */
    public RunOptions fresh() {
        fresh = true;
        return this;
    }

    /** Keeps only the totals of a run of several cycles. Otherwise, without a folder, they are all held in memory. */
    public RunOptions totalsOnly() {
        holdsCycles = false;
        return this;
    }

    RunOptions copy() {
        RunOptions copy = new RunOptions();
        copy.study = study;
        copy.market = market;
        copy.backEnd = backEnd;
        copy.plain = plain;
        copy.gap = gap;
        copy.seconds = seconds;
        copy.folder = folder;
        copy.holdsCycles = holdsCycles;
        copy.fresh = fresh;
        copy.scrutiny = scrutiny;
        copy.threads = threads;
        copy.master = master;
        copy.spanDays = spanDays;
        copy.overlapDays = overlapDays;
        copy.progress = progress;
        return copy;
    }

    Journal journal(Model model) {
        Path target = folder;
        Optional<CycleFolder> cycles =
                target == null ? Optional.empty() : Optional.of(new CycleFolder(target, model.root()));
        RunJournal journal = new RunJournal(
                model.fingerprint() + " " + plain + " " + gap + " " + seconds + " " + means(),
                cycles,
                holdsCycles,
                progress);
        return fresh ? journal.withoutResuming() : journal;
    }

    /** What results depend on beside the model and the solver. An option that changes results belongs here. */
    String means() {
        return scrutiny.ranges()
                + (spanDays == 0 ? "" : " " + splitting())
                + (folder == null ? "" : " " + StoredRuns.BUILD);
    }

    Splitting splitting() {
        return new Splitting(spanDays, overlapDays);
    }

    Optional<Path> folder() {
        Path target = folder;
        return target == null ? Optional.empty() : Optional.of(target);
    }

    boolean isFresh() {
        return fresh;
    }

    /** The solver with the limits that hold for a run. */
    Solver limit(Solver solver, Study study, Evaluator values) {
        boolean drawsPrices = study.getBidding() != null
                && PriceParts.isDrawn(study.getBidding().getPrices());
        return solver.limitedTo(
                Double.isNaN(gap) ? values.value(study.getGap(), drawsPrices ? 0.005 : 1e-4) : gap,
                Double.isNaN(seconds) ? 3600 * values.value(study.getTimeLimit(), Double.POSITIVE_INFINITY) : seconds);
    }

    Selection selection() {
        return new Selection(study, market);
    }

    SolverSettings solverSettings() {
        return new SolverSettings(backEnd, plain, 0, Double.POSITIVE_INFINITY);
    }

    /** @param number which of the runs that were asked for it is, from 0 */
    Scrutiny scrutiny(int number) {
        return new Scrutiny(scrutiny.ranges(), scrutiny.highlights() && number < MOST_EXPLAINED);
    }

    Sent sent() {
        return new Sent(
                study,
                market,
                backEnd,
                plain,
                gap,
                seconds,
                scrutiny.ranges(),
                scrutiny.highlights(),
                spanDays,
                overlapDays);
    }

    boolean savesCycles() {
        return folder != null;
    }

    Optional<String> master() {
        String url = master;
        return url == null ? Optional.empty() : Optional.of(url);
    }

    /** 0 if runs are not split. */
    int spanDays() {
        return spanDays;
    }

    int overlapDays() {
        return overlapDays;
    }

    int threads() {
        return threads;
    }

    Consumer<String> progress() {
        return progress;
    }
}
