package org.gridclear.cli;

import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.api.RunOptions;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** How the work of a run is spread. */
final class ScaleArguments {
    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description = "Run on Apache Spark, such as spark://host:7077 or local[4].")
    @Nullable
    String master;

    @Option(
            names = "--span-days",
            paramLabel = "N",
            description = "Split a long simulation into spans of N days that run side by side. This changes results.")
    @Nullable
    Integer spanDays;

    @Option(
            names = "--overlap-days",
            paramLabel = "N",
            description = "The days that each span clears before its own, and throws away. Default: 1.")
    @Nullable
    Integer overlapDays;

    @Spec(Spec.Target.MIXEE)
    CommandSpec spec = CommandSpec.create();

    RunOptions applyTo(RunOptions options) {
        if (master != null) {
            options.spark(master);
        }
        if (spanDays != null) {
            options.spanDays(spanDays);
        } else if (overlapDays != null) {
            throw new ParameterException(
                    spec.commandLine(), "--overlap-days is for a run that is split; add --span-days");
        }
        if (overlapDays != null) {
            options.overlapDays(overlapDays);
        }
        return options;
    }
}
