package org.gridclear.cli;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.gridclear.api.EditorServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code gridclear lsp}. */
@Command(name = "lsp", description = "Serve an editor over standard input and output, by the Language Server Protocol.")
final class LspCommand extends Subcommand {
    /** Some clients add it to every server's command. */
    @Option(names = "--stdio", hidden = true)
    boolean stdio;

    @Override
    int run(PrintWriter out, PrintWriter err) {
        PrintStream protocol = System.out;
        // A stray line from any library would break the protocol's framing.
        System.setOut(System.err);
        // The protocol's library logs each bad message with a stack trace, where one line will do.
        Logger log = Logger.getLogger("org.eclipse.lsp4j");
        Handler lines = new Lines(err);
        log.setUseParentHandlers(false);
        log.addHandler(lines);
        try {
            return EditorServer.serve(System.in, protocol);
        } finally {
            log.removeHandler(lines);
            log.setUseParentHandlers(true);
            System.setOut(protocol);
        }
    }

    /** Writes the first line of each warning. */
    @NonNullByDefault({})
    private static final class Lines extends Handler {
        private final PrintWriter err;

        Lines(PrintWriter err) {
            this.err = err;
        }

        @Override
        public void publish(LogRecord entry) {
            if (entry.getLevel().intValue() >= Level.WARNING.intValue()) {
                err.println("gridclear: " + String.valueOf(entry.getMessage()).split("\\R", 2)[0]);
                flush();
            }
        }

        @Override
        public void flush() {
            err.flush();
        }

        @Override
        public void close() {
            flush();
        }
    }
}
