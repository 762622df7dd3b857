package org.gridclear.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.api.UsageException;
import org.gridclear.api.Version;
import org.gridclear.api.internal.Preload;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.CodePage;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code gridclear} command. */
@Command(
        name = "gridclear",
        description = "Clears electricity markets, and audits the results.",
        version = "Gridclear " + Version.NUMBER,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:solved",
            "1:bad input",
            "2:bad usage",
            "3:infeasible or unbounded",
            "4:stopped without a solution",
            "5:internal fault or failed audit"
        })
public final class Main {
    private static final List<Class<?>> SUBCOMMANDS = List.of(
            RunCommand.class,
            ExplainCommand.class,
            ValidateCommand.class,
            GenerateCommand.class,
            ImportCommand.class,
            ExportCommand.class,
            DiagramCommand.class,
            SeriesCommand.class,
            ScenariosCommand.class,
            FormatCommand.class,
            LspCommand.class,
            IdeCommand.class);
    private static final Set<String> READ_A_MODEL =
            Set.of("run", "explain", "validate", "generate", "import", "export", "diagram", "scenarios");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of a failure.")
    boolean debug;

    @Spec
    CommandSpec spec = CommandSpec.create();

    private Main() {}

    @Option(
            names = "--code-page",
            paramLabel = "NAME",
            scope = ScopeType.INHERIT,
            description = "The encoding of files that are not in Unicode, such as 1250 or Shift_JIS. Default: 1252.")
    void codePage(@Nullable String name) {
        if (name != null && CodePage.named(name).isEmpty()) {
            throw new ParameterException(
                    spec.commandLine(), "there is no code page " + name + "; name one such as 1250 or Shift_JIS");
        } else if (name != null) {
            System.setProperty(CodePage.PROPERTY, name);
        }
    }

    public static void main(String[] arguments) {
        if (arguments.length > 1 && READ_A_MODEL.contains(arguments[0])) {
            Preload.start();
        }
        System.setProperty("gridclear.silenceNativeOutput", "true");
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        System.exit(execute(out, err, arguments));
    }

    /** Returns the exit status. */
    static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        Main main = new Main();
        String codePage = CodePage.setting();
        try {
            return main.commandLine(arguments)
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler((e, given) -> misuse(e))
                    .setExecutionExceptionHandler((e, command, parsed) -> main.failure(e, err))
                    .execute(arguments);
        } catch (VirtualMachineError | LinkageError e) {
            return main.failure(e, err);
        } finally {
            System.setProperty(CodePage.PROPERTY, codePage);
            out.flush();
            err.flush();
        }
    }

    /** Each subcommand takes time to look into, so the others are left out where the arguments start with one. */
    private CommandLine commandLine(String... arguments) {
        List<Class<?>> named = SUBCOMMANDS.stream()
                .filter(each -> arguments.length > 0
                        && Objects.requireNonNull(each.getAnnotation(Command.class))
                                .name()
                                .equals(arguments[0]))
                .toList();
        CommandLine line = new CommandLine(this);
        (named.isEmpty() ? SUBCOMMANDS : named).forEach(line::addSubcommand);
        return line;
    }

    private static int misuse(ParameterException e) {
        CommandLine command = e.getCommandLine();
        command.getErr().println("gridclear: " + e.getMessage());
        UnmatchedArgumentException.printSuggestions(e, command.getErr());
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return Exit.BAD_USAGE;
    }

    private int failure(Throwable cause, PrintWriter err) {
        if (debug) {
            cause.printStackTrace(err);
        }
        if (cause instanceof BadInputException bad) {
            bad.findings().forEach(err::println);
            return Exit.BAD_INPUT;
        }
        if (cause instanceof UsageException || cause instanceof IOException || cause instanceof UncheckedIOException) {
            err.println("gridclear: "
                    + (cause instanceof UncheckedIOException io
                            ? "cannot save the results: " + io.getCause().getMessage()
                            : cause.getMessage()));
            return Exit.BAD_USAGE;
        }
        if (cause instanceof OutOfMemoryError) {
            err.println("gridclear: out of memory; allow more with JAVA_OPTS, as in JAVA_OPTS=-Xmx8g");
        } else {
            err.println("gridclear: internal fault: " + Objects.requireNonNullElse(cause.getMessage(), cause.toString())
                    + (debug ? "" : " (--debug shows where)"));
        }
        return Exit.FAULT;
    }
}
