package org.gridclear.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;

/** One use of the command line, with what it printed. */
record Invocation(int status, String out, String err) {
    static final Path EXAMPLES = Path.of(System.getProperty("gridclear.root"), "examples");

    static Invocation of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        assertThat(err.toString()).doesNotContain("\tat ");
        return new Invocation(status, out.toString(), err.toString());
    }

    Invocation exits(int expected) {
        assertThat(status).as(out + err).isEqualTo(expected);
        return this;
    }
}
