package org.gridclear.benchmark;

import java.util.List;
import java.util.stream.Stream;

/** One call of {@code gridclear}. */
record Command(List<String> arguments, String javaOptions) {
    static Command of(Object... arguments) {
        return new Command(List.of(), "").with(arguments);
    }

    Command with(Object... more) {
        return new Command(
                Stream.concat(arguments.stream(), Stream.of(more).map(String::valueOf))
                        .toList(),
                javaOptions);
    }

    Command inHeap(String size) {
        return new Command(arguments, "-Xmx" + size);
    }
}
