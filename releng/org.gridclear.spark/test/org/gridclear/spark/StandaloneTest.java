package org.gridclear.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The finished jar on a real cluster. */
@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(600)
class StandaloneTest {
    /** Both executors start at the same time, and soon. */
    private static final String TOGETHER = "-Dspark.cores.max=2 -Dspark.scheduler.minRegisteredResourcesRatio=1"
            + " -Dspark.scheduler.maxRegisteredResourcesWaitingTime=300s -Dspark.gridclear.patience=300s"
            + " -Dspark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1";

    private static final String STUDIES = """
            import "gridclear:designs"
            import "wind/wind-history.market"
            parameter price = 10
            parameter size = 50 MW
            system Town {
              bus a
              generator g at a { offer size at price }
              load d at a { demand 5 MW }
            }
            market Hourly extends Nodal { stage dispatch { every 1 h } }
            study Long { clear Town with Hourly  for 2000 h  sweep price over 10, 20 }
            study Short { clear Town with Nodal  set size = 2 MW }
            study Days { clear Town with Hourly  for 4 days  onRequest }
            """;

    @TempDir
    Path folder;

    private void writeInputs() throws IOException {
        Path wind = Files.createDirectories(folder.resolve("in/wind"));
        for (String name : List.of("wind-history.market", "synthetic-wind.csv")) {
            Files.copy(Command.ROOT.resolve("examples/wind-history").resolve(name), wind.resolve(name));
        }
        Files.writeString(folder.resolve("in/all.market"), STUDIES);
    }

    private void deleteInputs() throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve("in"))) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    /** Every byte of every file, but for seconds. Runs that are stored for reuse are packed with theirs. */
    private Map<String, String> results(String name) throws IOException {
        Path top = folder.resolve(name);
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(top)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(
                        top.relativize(file).toString(),
                        (file.toString().endsWith(".run") ? "" : Files.readString(file, StandardCharsets.ISO_8859_1))
                                .replaceAll("(?m)^ *<?seconds .*\n|\"seconds\": \\{[^}]*}", ""));
            }
        }
        return contents;
    }

    private boolean bothLongRunsHaveSavedCycles() {
        String[] runs = folder.resolve("there/cycles").toFile().list();
        return runs != null && runs.length >= 2;
    }

    private void assertSameFiles(String there, String here, int least) throws IOException {
        Map<String, String> expected = results(here);
        Map<String, String> found = results(there);
        assertThat(found.keySet()).hasSizeGreaterThan(least).isEqualTo(expected.keySet());
        assertThat(found.keySet().stream().filter(name -> !found.get(name).equals(expected.get(name))))
                .as("the files that differ")
                .isEmpty();
    }

    /** One test, since the cluster takes long to start and loses a worker at a time. */
    @Test
    void resultsEqualTheLocalOnesForAsLongAsAWorkerIsLeft() throws Exception {
        writeInputs();
        try (Command local = Command.plain(folder, "run in/all.market --out here");
                Loopback cluster = new Loopback()) {
            assertThat(local.exits(3)).contains("Morning", "all.market:7:");
            loseAWorkerThatHasNoInputs(cluster);
            writeInputs();
            submitSpans(cluster);
            cluster.kill(2);
            try (Command driver = Command.besideSpark(
                    folder, "-Dspark.gridclear.patience=1s", "run in/all.market --spark " + cluster.master())) {
                assertThat(driver.exits(2)).contains("gridclear: no executor has been at work for 1 s");
            }
        }
    }

    private void loseAWorkerThatHasNoInputs(Loopback cluster) throws Exception {
        try (Command driver =
                Command.besideSpark(folder, TOGETHER, "run in/all.market --out there --spark " + cluster.master())) {
            driver.until(() -> driver.said().contains("Connecting to Spark"));
            deleteInputs();
            driver.until(this::bothLongRunsHaveSavedCycles);
            cluster.kill(1);

            assertThat(driver.exits(3))
                    .contains("A worker was lost, and another takes over (Long ", "Resuming after cycle")
                    .doesNotContain("INFO", "WARN", "Exception");
        }
        assertSameFiles("there", "here", 4000);
    }

    private void submitSpans(Loopback cluster) throws Exception {
        String run = "run in/all.market --study Days --span-days 2 --out ";
        try (Command local = Command.plain(folder, run + "split-here");
                Command driver = Command.submitted(
                        folder,
                        "--master " + cluster.master() + " --conf spark.ui.enabled=false"
                                + " --conf spark.gridclear.patience=300s"
                                + " --conf spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1",
                        run + "split-there")) {
            local.exits(0);
            assertThat(driver.exits(0)).contains("Connecting to Spark at " + cluster.master(), "span 2");
        }
        assertSameFiles("split-there", "split-here", 96);
    }

    @Test
    void aMasterThatIsNotThereIsNamed() throws Exception {
        writeInputs();
        String master;
        try (ServerSocket closed = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            master = "spark://127.0.0.1:" + closed.getLocalPort();
        }
        try (Command driver = Command.besideSpark(folder, "-Xss8m", "run in/all.market --spark " + master)) {
            assertThat(driver.exits(2)).contains("gridclear: cannot reach the Spark master at " + master);
        }
    }
}
