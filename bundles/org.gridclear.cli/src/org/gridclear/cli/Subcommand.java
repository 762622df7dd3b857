package org.gridclear.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.gridclear.model.source.BadInputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that writes to the streams of the command line it is part of. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    /** Returns the exit status. */
    abstract int run(PrintWriter out, PrintWriter err) throws BadInputException, IOException;

    @Override
    public final Integer call() throws BadInputException, IOException {
        return run(spec.commandLine().getOut(), spec.commandLine().getErr());
    }
}
