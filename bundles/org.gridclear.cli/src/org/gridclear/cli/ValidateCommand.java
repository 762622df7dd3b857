package org.gridclear.cli;

import java.io.PrintWriter;
import java.util.List;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Finding;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code gridclear validate}. */
@Command(
        name = "validate",
        description = "List errors, warnings and notes.",
        sortOptions = false,
        footer = "%nExample: gridclear validate examples/two-bus")
final class ValidateCommand extends Subcommand {
    @Mixin
    InputArguments input = new InputArguments();

    @Override
    int run(PrintWriter out, PrintWriter err) {
        List<Finding> findings;
        try {
            findings = input.read().findings();
        } catch (BadInputException e) {
            findings = e.findings();
        }
        findings.forEach(out::println);
        if (findings.stream().anyMatch(Finding::isError)) {
            return Exit.BAD_INPUT;
        }
        err.println(input.input + " is valid.");
        return Exit.SOLVED;
    }
}
