package org.gridclear.cli;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.api.Model;
import org.gridclear.api.RunOptions;
import org.gridclear.api.Runner;
import org.gridclear.model.market.Results;
import org.gridclear.model.source.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gridclear run}. */
@Command(
        name = "run",
        description = "Run studies and print a short table.",
        sortOptions = false,
        footer = "%nExample: gridclear run examples/two-bus --out results")
final class RunCommand extends Subcommand {
    @Option(names = "--out", paramLabel = "DIR", description = "Write the report, CSV tables and summary.json here.")
    @Nullable
    Path folder;

    @Option(names = "--fresh", description = "Solve every run, also those that DIR holds for the same inputs.")
    boolean fresh;

    @Mixin
    RunArguments how = new RunArguments();

    @Mixin
    RangeArguments ranges = new RangeArguments();

    @Mixin
    ScaleArguments scale = new ScaleArguments();

    @Mixin
    InputArguments input = new InputArguments();

    @Mixin
    Tether tether = new Tether();

    @Override
    int run(PrintWriter out, PrintWriter err) throws BadInputException, IOException {
        tether.hold();
        Path target = folder;
        RunOptions options = scale.applyTo(ranges.applyTo(how.options(err)));
        if (fresh) {
            options.fresh();
        }
        Runner runner = new Runner(
                target == null
                        ? options.totalsOnly()
                        : options.keepCyclesIn(target).explained());
        Model model = input.readValid(err);
        Closeable claim = target == null ? () -> {} : runner.claim(target);
        try (claim) {
            Results results = runner.run(model);
            out.print(Runner.table(results));
            out.flush();
            if (target != null) {
                model.writeResults(results, target);
                err.println("Results are in " + target);
            }
            return Exit.after(results.getRuns());
        }
    }
}
