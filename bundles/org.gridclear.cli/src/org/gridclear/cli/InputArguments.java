package org.gridclear.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.api.Model;
import org.gridclear.api.ReadOptions;
import org.gridclear.model.market.DcModel;
import org.gridclear.model.source.BadInputException;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The input of a command, and how to read it. */
final class InputArguments {
    /** The values of an option that is on or off. */
    enum Switch {
        ON,
        OFF
    }

    @Parameters(paramLabel = "INPUT", description = "A .market file, a MATPOWER case, or a folder with one model.")
    Path input = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Give a parameter another value. May be repeated.")
    Map<String, String> parameters = new LinkedHashMap<>();

    @Option(
            names = "--dc-model",
            paramLabel = "matpower|powermodels",
            description = "The branch convention. Default: the system's own, or matpower.")
    @Nullable
    DcModel dcModel;

    @Option(names = "--dc-lines", paramLabel = "on|off", description = "With off, DC links are out of service.")
    Switch dcLines = Switch.ON;

    Model read() throws BadInputException {
        ReadOptions options = new ReadOptions().dcLines(dcLines == Switch.ON);
        parameters.forEach(options::set);
        DcModel convention = dcModel;
        return Model.read(input, convention == null ? options : options.dcModel(convention));
    }

    /** Prints warnings and notes, and throws if there are errors. */
    Model readValid(PrintWriter err) throws BadInputException {
        Model model = read();
        if (model.hasErrors()) {
            throw new BadInputException(model.findings());
        }
        model.findings().forEach(err::println);
        return model;
    }
}
