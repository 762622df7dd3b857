package org.gridclear.benchmark;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One row of a table.
 *
 * @param published the best cost known from elsewhere
 * @param saves whether it is a run that gets a folder for its results
 */
record Case(String name, Command command, Optional<Rival> rival, OptionalDouble published, boolean saves) {
    /** The slow way to the same answer. */
    record Rival(Command command, Agreement agreement) {}

    static Case of(String name, Object... arguments) {
        return of(name, Command.of(arguments));
    }

    static Case of(String name, Command command) {
        return new Case(
                name,
                command,
                Optional.empty(),
                OptionalDouble.empty(),
                command.arguments().get(0).equals("run"));
    }

    Case against(Command slow, Agreement agreement) {
        return new Case(name, command, Optional.of(new Rival(slow, agreement)), published, saves);
    }

    Case againstPlain(Agreement agreement, Object... limits) {
        return against(command.with("--method", "plain").with(limits), agreement);
    }

    Case publishedAs(double cost) {
        return new Case(name, command, rival, OptionalDouble.of(cost), saves);
    }

    Case unsaved() {
        return new Case("The same without `--out`", command, Optional.empty(), OptionalDouble.empty(), false);
    }
}
