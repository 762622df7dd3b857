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
            study Long { clear Town with Hourly  for 800 h  sweep price over 10, 20 }
            study Short { clear Town with Nodal  set size = 2 MW }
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

    /** Every byte of every file, but for the seconds that a run took. */
    private Map<String, String> results(String name) throws IOException {
        Path top = folder.resolve(name);
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(top)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(
                        top.relativize(file).toString(),
                        Files.readString(file, StandardCharsets.ISO_8859_1)
                                .replaceAll(" *<seconds .*\n|\"seconds\": \\{[^}]*}", ""));
            }
        }
        return contents;
    }

    private boolean bothLongRunsHaveSavedCycles() {
        String[] runs = folder.resolve("there/cycles").toFile().list();
        return runs != null && runs.length >= 2;
    }

    @Test
    void workersWithoutTheInputsGiveTheLocalResultsThoughOneIsKilled() throws Exception {
        writeInputs();
        try (Command local = Command.plain(folder, "run in/all.market --out here");
                Loopback cluster = new Loopback()) {
            assertThat(local.exits(3)).contains("Morning", "all.market:7:");
            try (Command driver = Command.besideSpark(
                    folder, TOGETHER, "run in/all.market --out there --spark " + cluster.master())) {
                driver.until(() -> driver.said().contains("Connecting to Spark"));
                deleteInputs();
                driver.until(this::bothLongRunsHaveSavedCycles);
                cluster.kill(1);

                assertThat(driver.exits(3))
                        .contains("A worker was lost, and another takes over (Long ", "Resuming after cycle")
                        .doesNotContain("INFO", "WARN", "Exception");
            }
            Map<String, String> here = results("here");
            Map<String, String> there = results("there");
            assertThat(there.keySet()).hasSizeGreaterThan(1600).isEqualTo(here.keySet());
            assertThat(there.keySet().stream().filter(name -> !there.get(name).equals(here.get(name))))
                    .as("the files that differ")
                    .isEmpty();

            cluster.kill(2);
            writeInputs();
            try (Command driver = Command.besideSpark(
                    folder, "-Dspark.gridclear.patience=1s", "run in/all.market --spark " + cluster.master())) {
                assertThat(driver.exits(2)).contains("gridclear: no executor has been at work for 1 s");
            }
        }
    }

    @Test
    void sparkSubmitGivesItsMasterToTheCommand() throws Exception {
        Files.copy(Command.ROOT.resolve("examples/two-bus/two-bus.market"), folder.resolve("two-bus.market"));
        try (Command driver =
                Command.submitted(folder, "--master local[2] --conf spark.ui.enabled=false", "run two-bus.market")) {
            assertThat(driver.exits(0)).contains("Connecting to Spark at local[2]", " 3720.00 ", " 3184.00 ");
        }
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
