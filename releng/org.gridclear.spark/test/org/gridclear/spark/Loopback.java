package org.gridclear.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A standalone master and two workers of one core, each a process of its own. They end when this process does. */
final class Loopback implements AutoCloseable {
    private final Process script;
    private final List<String> words;

    Loopback() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Command.ROOT.resolve("releng/spark-cluster").toString(),
                        "sh",
                        "-c",
                        "echo $MASTER $WORKER_PIDS; cat")
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().keySet().removeIf(name -> name.startsWith("SPARK_") || name.startsWith("WORKER"));
        builder.environment()
                .put("SPARK_HOME", Path.of("target/spark").toAbsolutePath().toString());
        script = builder.start();
        words = List.of(Objects.requireNonNull(script.inputReader().readLine(), "the cluster did not start")
                .split(" "));
    }

    String master() {
        return words.get(0);
    }

    /** With its executor, and without warning, as when a machine fails. Workers count from 1. */
    void kill(int worker) {
        ProcessHandle process =
                ProcessHandle.of(Long.parseLong(words.get(worker))).orElseThrow();
        Stream.concat(Stream.of(process), process.descendants()).toList().forEach(ProcessHandle::destroyForcibly);
    }

    @Override
    public void close() throws IOException, InterruptedException {
        script.getOutputStream().close();
        script.waitFor();
    }
}
