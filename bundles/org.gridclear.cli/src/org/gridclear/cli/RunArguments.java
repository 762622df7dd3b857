package org.gridclear.cli;

import java.io.PrintWriter;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.api.RunOptions;
import picocli.CommandLine.Option;

/** What a command runs, and how. */
final class RunArguments {
    /** The values of {@code --method}. */
    enum Method {
        AUTO,
        PLAIN
    }

    @Option(
            names = "--study",
            paramLabel = "NAME",
            description = "Only this study. Default: all that are not on request.")
    @Nullable
    String study;

    @Option(names = "--market", paramLabel = "NAME", description = "Only this market design.")
    @Nullable
    String market;

    @Option(
            names = "--solver",
            paramLabel = "auto|highs|clp|scip",
            description = "Default: auto, which is HiGHS where it loads.")
    String solver = "auto";

    @Option(
            names = "--method",
            paramLabel = "auto|plain",
            description = "With plain, the solver gets each program without shortcuts.")
    Method method = Method.AUTO;

    @Option(
            names = "--gap",
            paramLabel = "G",
            description = "The relative gap at which a search may stop, such as 0.01.")
    @Nullable
    Double gap;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "The solver's time for each clearing.")
    @Nullable
    Double timeLimit;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Clearings solved at once. Default: one for each processor.")
    @Nullable
    Integer threads;

    RunOptions options(PrintWriter progress) {
        RunOptions options =
                new RunOptions().solver(solver).plain(method == Method.PLAIN).progress(progress::println);
        if (study != null) {
            options.study(study);
        }
        if (market != null) {
            options.market(market);
        }
        if (gap != null) {
            options.gap(gap);
        }
        if (timeLimit != null) {
            options.timeLimit(timeLimit);
        }
        if (threads != null) {
            options.threads(threads);
        }
        return options;
    }
}
