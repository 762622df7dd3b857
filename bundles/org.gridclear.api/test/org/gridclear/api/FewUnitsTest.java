package org.gridclear.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.gridclear.model.market.Run;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A fleet of few units is committed by going through their states. A search would stop at the wide gap that is allowed. */
class FewUnitsTest {
    private static final List<String> HISTORIES = List.of(
            "initiallyOn 1 h",
            "initiallyOff 1 h",
            "initiallyOff 9 h  outage from 3 h to 5 h",
            "initiallyOn 5 h  mustRun from 6 h to 7 h",
            "");

    @TempDir
    Path folder = Path.of("");

    private static String unit(Random random, String name, String bus) {
        int minimum = 10 + random.nextInt(15);
        return """
                generator %s at %s {
                  minimum %d MW  offer 40 MW at %s  offer 50 MW at %s  noLoad %d  startLimit %d MW  stopLimit 45 MW
                  minimumUp %d h  minimumDown %d h  startup { cost %d }  startup { after 4 h  cost 900 }  %s
                }
                """.formatted(
                        name,
                        bus,
                        minimum,
                        10 + 10 * random.nextDouble(),
                        20 + 20 * random.nextDouble(),
                        100 + random.nextInt(400),
                        minimum + random.nextInt(30),
                        1 + random.nextInt(4),
                        1 + random.nextInt(3),
                        100 + random.nextInt(500),
                        HISTORIES.get(random.nextInt(HISTORIES.size())));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void theCommitmentIsTheBestThereIs(int seed) throws Exception {
        Random random = new Random(seed);
        String demand = random.ints(10, 20, 150).mapToObj(Integer::toString).collect(Collectors.joining(", "));
        Path file = Inputs.snippet(folder, """
                system S {
                  lostLoad 400  spill 90  bus a  bus b  bus c
                  line ab from a to b { reactance 0.1 pu  limit 30 MW }
                  line bc from b to c { reactance 0.1 pu  limit 70 MW }
                  line ac from a to c { reactance 0.2 pu  limit 50 MW }
                  load l at c { demand [%s] MW }
                  reserve spin { requirement 12 MW  shortfall 150 }
                  constraint permit { output of g  output of h times 2  atMost 140 MW }
                  %s
                }
                study T { clear S with Commitment }
                """.formatted(
                        demand, unit(random, "g", "a") + unit(random, "h", "b") + unit(random, "k", "c")));
        Run best = Figures.of(
                        file, new ReadOptions(), new RunOptions().plain(true).gap(0))
                .run();
        for (String solver : List.of("highs", "clp")) {
            Run quick = Figures.of(
                            file,
                            new ReadOptions(),
                            new RunOptions().solver(solver).gap(0.9))
                    .run();
            assertThat(quick.getCost()).isCloseTo(best.getCost(), withinPercentage(1e-6));
            assertThat(quick.getGap()).isZero();
        }
    }
}
