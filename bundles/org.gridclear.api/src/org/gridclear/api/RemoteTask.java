package org.gridclear.api;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Finding;
import org.gridclear.model.source.Position;
import org.gridclear.model.source.Severity;

/**
 * A unit for a process of a cluster.
 *
 * @param place which of the units that are being made it is
 * @param assists whether it only tries outcomes for the task that makes the unit
 */
record RemoteTask(int place, WorkUnit unit, boolean assists) implements Serializable {
    /** What all tasks have in common: the packed model, and the options. */
    record Order(byte[] model, RunOptions.Sent options) implements Serializable {}

    /** What a task came to. */
    sealed interface Ending extends Serializable {}

    /** The runs are packed. */
    record Made(byte[] runs) implements Ending {}

    /** The model has errors that only running it shows. */
    record Refused(List<Flaw> flaws) implements Ending {
        static Refused of(BadInputException refusal) {
            List<Flaw> flaws = new ArrayList<>();
            for (Finding each : refusal.findings()) {
                Position place = each.position();
                flaws.add(new Flaw(
                        place.file(), place.line(), place.column(), each.severity(), each.message(), each.code()));
            }
            return new Refused(flaws);
        }

        BadInputException exception() {
            return new BadInputException(flaws.stream()
                    .map(each -> new Finding(
                            new Position(each.file(), each.line(), each.column()),
                            each.severity(),
                            each.message(),
                            each.code()))
                    .toList());
        }
    }

    /** A finding. */
    record Flaw(String file, int line, int column, Severity severity, String message, String code)
            implements Serializable {}

    /** @param misuse whether the user can mend it by other options */
    record Failed(String message, boolean misuse, StackTraceElement[] trace) implements Ending {
        RuntimeException exception() {
            RuntimeException fault = misuse ? new UsageException(message) : new IllegalStateException(message);
            fault.setStackTrace(trace);
            return fault;
        }
    }
}
