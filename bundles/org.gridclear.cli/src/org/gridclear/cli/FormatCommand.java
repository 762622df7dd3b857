package org.gridclear.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gridclear.api.Formatting;
import org.gridclear.model.source.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gridclear format}. */
@Command(
        name = "format",
        description = "Lay out .market files in the standard way.",
        sortOptions = false,
        footer = "%nExample: gridclear format examples/two-bus/two-bus.market")
final class FormatCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The files. Those that change are listed.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--check", description = "Change nothing; exit with 1 if a file would change.")
    boolean check;

    @Override
    int run(PrintWriter out, PrintWriter err) throws IOException {
        int status = Exit.SOLVED;
        for (Path file : files) {
            try {
                if (check ? !Formatting.isFormatted(file) : Formatting.format(file)) {
                    out.println(file);
                    status = check ? Exit.BAD_INPUT : status;
                }
            } catch (BadInputException e) {
                e.findings().forEach(err::println);
                status = Exit.BAD_INPUT;
            }
        }
        return status;
    }
}
