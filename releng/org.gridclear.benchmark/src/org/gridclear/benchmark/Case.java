package org.gridclear.benchmark;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One row of a table.
 *
 * @param published the best cost known from elsewhere
 */
record Case(String name, Command command, Optional<Rival> rival, OptionalDouble published) {
    /** The slow way to the same answer. */
    record Rival(Command command, Agreement agreement) {}

    static Case of(String name, Object... arguments) {
        return of(name, Command.of(arguments));
    }

    static Case of(String name, Command command) {
        return new Case(name, command, Optional.empty(), OptionalDouble.empty());
    }

    Case against(Command slow, Agreement agreement) {
        return new Case(name, command, Optional.of(new Rival(slow, agreement)), published);
    }

    Case againstPlain(Agreement agreement, Object... limits) {
        return against(command.with("--method", "plain").with(limits), agreement);
    }

    Case publishedAs(double cost) {
        return new Case(name, command, rival, OptionalDouble.of(cost));
    }

    /** Whether it leaves a folder of results. */
    boolean runs() {
        return command.arguments().get(0).equals("run");
    }
}
