package org.gridclear.ui.run;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridclear.ui.results.Notice;

/** Says in plain words why the command line failed, and adds its own. */
final class Failures {
    private Failures() {}

    /** The work is named as in "The run". */
    static Notice of(String work, Child.Ending ending) {
        List<String> errors = ending.errors().stream()
                .filter(line -> !line.isBlank()
                        && !line.matches("(WARNING: |Picked up |Results are in |Reusing |Solved \\d+ of ).*"))
                .filter(line -> !line.matches(".*:\\d+:\\d+: (warning|note|info): .*"))
                .toList();
        String said = String.join("\n", errors);
        int status = ending.status();
        if (said.contains("gridclear: out of memory") || said.contains("OutOfMemoryError")) {
            return Notice.failure(
                    work
                            + " ran out of memory. Allow it more by starting the workbench with JAVA_OPTS=-Xmx8g, or with -D"
                            + Child.OPTIONS_PROPERTY + "=-Xmx8g in eclipse.ini.",
                    said);
        }
        if (status == 1 && said.contains(": error: ")) {
            return Notice.failure(work + " failed, because the model has errors.", said);
        }
        if (status == 2 && said.contains("gridclear: ")) {
            return Notice.failure(work + " could not be completed.", said);
        }
        if (status == 3) {
            return Notice.failure(failed(ending, "infeasible|unbounded") + " has no solution.", said);
        }
        if (status == 4) {
            return Notice.failure(failed(ending, "stopped") + " stopped before it found a solution.", said);
        }
        if (status == 5) {
            return said.contains("gridclear: internal fault")
                    ? Notice.failure(work + " failed through a fault in Gridclear.", said)
                    : Notice.failure(
                            failed(ending, "failed") + " failed its audit, so its figures cannot be trusted.", said);
        }
        return Notice.failure(
                work + " ended unexpectedly with status " + status + ": its process crashed or was killed.",
                String.join(
                        "\n",
                        Stream.concat(errors.stream(), ending.output().stream()).toList()));
    }

    /** Names the runs that have a verdict in the printed table. Their reasons are among their results. */
    private static String failed(Child.Ending ending, String verdict) {
        String names = ending.output().stream()
                .map(row -> row.split(" {2,}", -1))
                .filter(cells ->
                        !cells[0].isEmpty() && Stream.of(cells).skip(2).anyMatch(cell -> cell.matches(verdict)))
                .map(cells -> cells[1] + " in study " + cells[0])
                .distinct()
                .collect(Collectors.joining(", "));
        return names.isEmpty() ? "A run" : "A run of " + names;
    }
}
