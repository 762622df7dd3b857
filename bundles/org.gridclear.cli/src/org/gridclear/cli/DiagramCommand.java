package org.gridclear.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.api.Diagram;
import org.gridclear.model.source.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gridclear diagram}. */
@Command(
        name = "diagram",
        description = "Draw the single-line diagram as SVG, with or without results.",
        sortOptions = false,
        footer = "%nExample: gridclear diagram examples/two-bus --results results --out two-bus.svg")
final class DiagramCommand extends Subcommand {
    @Option(names = "--out", required = true, paramLabel = "FILE.svg", description = "The file to write.")
    Path file = Path.of("");

    @Option(
            names = "--system",
            paramLabel = "NAME",
            description = "The system. Default: that of the results, or the first.")
    @Nullable
    String system;

    @Option(names = "--results", paramLabel = "DIR", description = "Show the results that run --out wrote here.")
    @Nullable
    Path results;

    @Option(names = "--study", paramLabel = "NAME", description = "The study. Default: the first.")
    @Nullable
    String study;

    @Option(names = "--market", paramLabel = "NAME", description = "The design. Default: the first.")
    @Nullable
    String market;

    @Option(names = "--point", paramLabel = "N", description = "The parameter point of a sweep. Default: 1.")
    int point = 1;

    @Option(
            names = "--stage",
            paramLabel = "NAME",
            description =
                    "The stage. Default: the first that dispatches, or with --scenario the first that differs by scenario.")
    @Nullable
    String stage;

    @Option(names = "--scenario", paramLabel = "NAME", description = "The scenario. Default: the first.")
    @Nullable
    String scenario;

    @Option(names = "--period", paramLabel = "N", description = "The period, as in prices.csv. Default: 1.")
    int period = 1;

    @Mixin
    InputArguments input = new InputArguments();

    @Override
    int run(PrintWriter out, PrintWriter err) throws BadInputException, IOException {
        new Diagram(input.readValid(err))
                .system(system)
                .results(results)
                .study(study)
                .market(market)
                .point(point)
                .stage(stage)
                .scenario(scenario)
                .period(period)
                .writeSvg(file)
                .forEach(err::println);
        err.println("Wrote " + file);
        return Exit.SOLVED;
    }
}
