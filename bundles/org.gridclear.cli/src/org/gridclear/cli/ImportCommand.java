package org.gridclear.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.gridclear.api.Model;
import org.gridclear.model.source.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gridclear import}. */
@Command(
        name = "import",
        description = "Convert another tool's file to a .market file.",
        sortOptions = false,
        footer = "%nExample: gridclear import case30.m --out case30.market")
final class ImportCommand extends Subcommand {
    @Option(names = "--out", required = true, paramLabel = "FILE.market", description = "The file to write.")
    Path file = Path.of("");

    @Option(names = "--force", description = "Overwrite the file even if it has been edited.")
    boolean force;

    @Mixin
    InputArguments input = new InputArguments();

    @Override
    int run(PrintWriter out, PrintWriter err) throws BadInputException, IOException {
        Model model = input.read();
        model.writeAsMarket(file, force);
        model.findings().forEach(err::println);
        err.println("Wrote " + file + (model.hasErrors() ? "; mend these errors there before you run it" : ""));
        return Exit.SOLVED;
    }
}
