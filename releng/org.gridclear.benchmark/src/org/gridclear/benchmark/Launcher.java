package org.gridclear.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts the command as a user would, under GNU time. */
final class Launcher {
    private static final int LINES_SHOWN = 8;

    private final Path command;
    private final Path scratch;

    Launcher(Path command, Path scratch) {
        this.command = command;
        this.scratch = scratch;
    }

    /** Throws unless the command succeeds or stops at its time limit. */
    Usage measure(Command call) throws IOException, InterruptedException, Failure {
        Path memory = scratch.resolve("memory");
        Path log = scratch.resolve("log");
        List<String> line = new ArrayList<>(
                List.of("/usr/bin/time", "-q", "-f", "%M", "-o", memory.toString(), command.toString()));
        line.addAll(call.arguments());
        ProcessBuilder process =
                new ProcessBuilder(line).redirectErrorStream(true).redirectOutput(log.toFile());
        process.environment().put("JAVA_OPTS", call.javaOptions());
        process.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
        long start = System.nanoTime();
        int status = process.start().waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        Usage usage = new Usage(status, seconds, Double.parseDouble(Files.readString(memory)) / 1024);
        if (status != 0 && !usage.foundNothing()) {
            List<String> said = Files.readAllLines(log);
            throw new Failure("exit status " + status + "\n"
                    + String.join("\n", said.subList(Math.max(0, said.size() - LINES_SHOWN), said.size())));
        }
        return usage;
    }
}
