package org.gridclear.api;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.gridclear.engine.Differences;
import org.gridclear.engine.Engine;
import org.gridclear.engine.Job;
import org.gridclear.engine.UnfitScenarios;
import org.gridclear.engine.Workers;
import org.gridclear.engine.bidding.BidEngine;
import org.gridclear.engine.bidding.BidJob;
import org.gridclear.model.market.Figure;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.Results;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Study;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.results.ResultStore;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Locator;
import org.gridclear.program.Program;
import org.gridclear.program.ProgramTooLarge;
import org.gridclear.program.format.ProgramFormat;
import org.gridclear.report.DesignText;
import org.gridclear.report.ExplanationText;
import org.gridclear.report.ResultFiles;
import org.gridclear.report.ResultTable;
import org.gridclear.solver.Solver;
import org.gridclear.solver.SolverSettings;

/** Runs the studies of models, or writes their solver models. */
public final class Runner {
    /** How each format of solver models starts. */
    private static final String GENERATED = "\\A(\\\\|\\*|//) Gridclear: |<title>.*: equations</title>\\R<style>";

    private final RunOptions options;
    private final CompletableFuture<Solver> solver;

    /** Starts to load the solver, so make the runner before you read the model. */
    public Runner(RunOptions options) {
        this.options = options.copy();
        SolverSettings settings = options.solverSettings();
        solver = CompletableFuture.supplyAsync(() -> new Solver(settings));
        if (options.folder().isPresent()) {
            // Telling this build from others goes through all its classes, which can be done while the model is read.
            solver.thenRunAsync(this.options::means);
        }
    }

    /** The short table of some results that the command line prints. */
    public static String table(Results results) {
        return ResultTable.of(results);
    }

    /** Says for each study which design is better, who gains and who pays, and what is undecided. */
    public static String comparison(Results results) {
        return DesignText.of(results);
    }

    /** The explanations that some runs gave of themselves, as text. */
    public static String explanations(Results results) {
        return ExplanationText.of(results.getRuns(), false);
    }

    /** What {@link #explain} found, as text. */
    public static String answers(List<Run> answered) {
        return ExplanationText.of(answered, true);
    }

    /** Throws, with the reason, if results could not be written to a folder. Ask before a long run. */
    public static void checkWritable(Path folder) throws IOException {
        ResultFiles.checkWritable(folder);
    }

    /**
     * As {@link #checkWritable}, and keeps other runs out of the folder until the same thread closes the claim. It waits
     * for one that is there already.
     */
    public Closeable claim(Path folder) throws IOException {
        return ResultFiles.claim(
                folder, () -> options.progress().accept("Waiting for another run that writes to " + folder));
    }

    /**
     * Clears, settles and audits. Look at the status and the audit of each run before you use its figures.
     *
     * @throws BadInputException if the model has errors
     * @throws UncheckedIOException if a cycle cannot be saved
     */
    public Results run(Model model) throws BadInputException {
        model.requireValid();
        Workload workload = new Workload(model, options, this::solver);
        Results results = MarketFactory.eINSTANCE.createResults();
        results.setFormatVersion(ResultStore.FORMAT_VERSION);
        results.setFingerprint(model.fingerprint());
        for (List<Run> runs : RunPlan.make(workload, executor(workload), results)) {
            runs.forEach(run -> results.getRuns().add(withReadingTime(run, model.secondsToRead())));
        }
        Differences.addTo(results.getRuns());
        return results;
    }

    /**
     * Puts a question to each run that has its stage and scenario, and clears each as far as that needs.
     *
     * @return runs without results. Each has one explanation, or else a status or an audit that says why not
     * @throws BadInputException if the model has errors, or saved results cannot be read
     * @throws UsageException if the question fits no run
     */
    public List<Run> explain(Model model, Query query) throws BadInputException {
        model.requireValid();
        try {
            return new Answers(model, query, options, this::engine).all();
        } catch (UnfitScenarios e) {
            throw new BadInputException(List.of(e.finding()));
        }
    }

    private static Run withReadingTime(Run run, double seconds) {
        Figure read = MarketFactory.eINSTANCE.createFigure();
        read.setName("read");
        read.setValue(seconds);
        run.getSeconds().add(0, read);
        run.getSeconds().stream()
                .filter(figure -> figure.getName().equals("total"))
                .forEach(total -> total.setValue(total.getValue() + seconds));
        return run;
    }

    /**
     * Writes a file for each clearing in each run's first cycle. A later stage starts from an earlier one's schedule, so all stages
     * but the last are solved on the way.
     */
    public Generated generate(Model model, SolverModelFormat format, Path folder)
            throws BadInputException, IOException {
        model.requireValid();
        List<Job> jobs = options.selection().jobs(model);
        ProgramFormat writer = ProgramFormat.valueOf(format.name());
        List<Run> unfinished = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        try (Drafts drafts = new Drafts()) {
            for (Job job : jobs) {
                options.progress().accept("Generating " + job.name());
                try (Engine engine = engine(job)) {
                    Run run = engine.generate(
                            job, program -> write(distinct(program, writer, taken), writer, folder, drafts));
                    if (run.getMessage() != null) {
                        unfinished.add(run);
                    }
                } catch (ProgramTooLarge e) {
                    throw tooLarge(job, e);
                }
            }
            for (BidJob job : options.selection().bids(model)) {
                options.progress().accept("Generating " + job.name());
                try (Workers workers = new Workers(options.threads())) {
                    BidEngine engine = new BidEngine(solver(job.study(), job.values()), workers, options.progress());
                    write(distinct(engine.generate(job), writer, taken), writer, folder, drafts);
                }
            }
            return new Generated(drafts.moveIn(), unfinished);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (UnfitScenarios e) {
            throw new BadInputException(List.of(e.finding()));
        }
    }

    static BadInputException tooLarge(Job job, ProgramTooLarge cause) {
        return new BadInputException(
                Locator.positionOf(job.study(), null),
                "in " + job.name() + ", " + cause.getMessage(),
                "clearing-too-large");
    }

    /** Names may differ in no more than case or punctuation, and file names must. */
    private static Program distinct(Program program, ProgramFormat format, Set<String> taken) {
        Program named = program;
        for (int copy = 2; !taken.add(format.fileName(named).toLowerCase(Locale.ROOT)); copy++) {
            named = new Program(program.name() + " " + copy, program.columns(), program.rows(), program.constant());
        }
        return named;
    }

    private static void write(Program program, ProgramFormat format, Path folder, Drafts drafts) {
        try {
            Path file = folder.resolve(format.fileName(program));
            Drafts.requireOwn(file, GENERATED);
            drafts.write(file, out -> format.write(program, out));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Engine engine(Job job) {
        return new Engine(solver(job.study(), job.values()), options.threads());
    }

    private UnitExecutor executor(Workload workload) {
        return options.master()
                .<UnitExecutor>map(master -> new ClusterExecutor(workload, master, ClusterExecutor.spark()))
                .orElseGet(() -> new LocalExecutor(workload));
    }

    private Solver solver(Study study, Evaluator values) {
        try {
            return options.limit(solver.join(), study, values);
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
