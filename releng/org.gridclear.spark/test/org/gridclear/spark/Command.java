package org.gridclear.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/** The command as a process, with all that it has said. */
record Command(Process process, Path log) implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("gridclear.root"));

    private static final Path TARGET = Path.of("target").toAbsolutePath();
    private static final String JAR = TARGET.resolve("gridclear-spark.jar").toString();
    private static final String SPARK = TARGET.resolve("spark/jars") + "/*";

    /** The default distribution, which is the jar within the one for Spark. */
    static Command plain(Path folder, String arguments) throws IOException {
        return start(folder, List.of("-jar", TARGET + "/classes/org/gridclear/spark/gridclear.jar"), arguments);
    }

    /** As the launcher starts it. */
    static Command besideSpark(Path folder, String settings, String arguments) throws IOException {
        List<String> java = new ArrayList<>(List.of(settings.split(" ")));
        java.addAll(List.of("-cp", JAR + ":" + SPARK, "org.gridclear.spark.Main"));
        return start(folder, java, arguments);
    }

    /** By the class that spark-submit starts. */
    static Command submitted(Path folder, String settings, String arguments) throws IOException {
        List<String> java = new ArrayList<>(List.of("-cp", SPARK, "org.apache.spark.deploy.SparkSubmit"));
        java.addAll(List.of(settings.split(" ")));
        java.add(JAR);
        return start(folder, java, arguments);
    }

    private static Command start(Path folder, List<String> java, String arguments) throws IOException {
        List<String> line = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Djava.io.tmpdir=" + folder,
                "@" + ROOT.resolve("releng/org.gridclear.spark/java.options")));
        line.addAll(java);
        line.addAll(List.of(arguments.split(" ")));
        Path log = Files.createTempFile(folder, "said", ".txt");
        ProcessBuilder builder = new ProcessBuilder(line)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("SPARK_"));
        builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
        return new Command(builder.start(), log);
    }

    String said() throws IOException {
        return Files.readString(log);
    }

    void until(Callable<Boolean> condition) throws Exception {
        while (!condition.call()) {
            assertThat(process.isAlive()).as("still running, after: %s", said()).isTrue();
            Thread.sleep(20);
        }
    }

    /** Returns what it said. */
    String exits(int status) throws IOException, InterruptedException {
        int actual = process.waitFor();
        assertThat(actual).as("the status, after: %s", said()).isEqualTo(status);
        return said();
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
