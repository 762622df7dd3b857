package org.gridclear.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Random small markets in round numbers, so that ties and kinks are everywhere. The auditor must pass each, both back
 * ends must agree on every figure, and foresight must never cost more.
 */
class RandomMarketsTest {
    private static final int MODELS = Integer.getInteger("gridclear.randomModels", 60);

    @TempDir
    Path folder;

    private Random random = new Random();

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private int tens(int least, int most) {
        return 10 * (least + random.nextInt(most - least + 1));
    }

    private String generator() {
        int price = tens(0, 3);
        String moves = any("", "up 20 MW at 45  down 20 MW at 5", "up 10 MW at 40  up 20 MW at 50  down 40 MW at 0");
        return any(
                "offer %d MW at %d  offer %d MW at 30  %s".formatted(tens(1, 5), price, tens(0, 5), moves),
                "minimum 10 MW  offer 20 MW at %d  offer 30 MW at 30  up 20 MW at 110 %% of offer  down 30 MW at 90 %% of offer"
                        .formatted(price),
                "capacity %d MW  cost { quadratic %s  linear %d } %s"
                        .formatted(tens(2, 9), any("0", "0.05", "0.5"), price, moves),
                "minimum -10 MW  curve { 0 costs 5, 20 MW costs 205, 60 MW costs 1405 } " + moves);
    }

    private String connection(int from, int to) {
        String ends = random.nextInt(1_000_000) + " from " + from + " to " + to;
        String limit = any("", "limit 20 MW", "limit 40 MW");
        return any(
                "line " + ends + " { reactance 0.1 " + limit + " }",
                "line " + ends + " { reactance " + any("0.2", "0", "0.001") + " " + limit + " }",
                "transformer " + ends + " { reactance 0.1  shift 0.01 rad  maximumAngle 0.04 rad }",
                "link " + ends + " { limit 30 MW " + any("", "loss 10 %", "cost { quadratic 0.1 }") + " }");
    }

    private String model() {
        StringBuilder text = new StringBuilder("system S {\n");
        int buses = 1 + random.nextInt(5);
        for (int bus = 0; bus < buses; bus++) {
            text.append("bus %d  generator g%d at %d { %s }\n".formatted(bus, bus, random.nextInt(buses), generator()));
            text.append("load l%d at %d { demand %d MW  lostLoad %s }\n"
                    .formatted(bus, bus, tens(1, 6), any("200", "300")));
            for (int k = bus == 0 ? 0 : 1 + random.nextInt(2); k > 0; k--) {
                text.append(connection(random.nextInt(bus), bus)).append('\n');
            }
        }
        return text + """
                wind w at 0 { capacity 60 MW }  solar p at %d { capacity 40 MW  price %s }
                }
                scenarios U for S {
                  x probability 0.5 { w %d MW  p 40 MW }
                  y probability 0.25 { w %d MW  p 0 MW }
                  z probability 0.25 { w 0 MW  p 20 MW }
                }
                market Best extends Conventional { stage dayAhead { ties expectedCost } }
                study T { clear S under U with Conventional, Best, Stochastic, Nodal }
                """.formatted(random.nextInt(buses), any("0", "10"), tens(0, 6), tens(0, 6));
    }

    @Test
    void backEndsAgreeAndTheAuditPasses() throws Exception {
        int solved = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            random = new Random(7919L * seed);
            String text = model();
            Path file = Inputs.snippet(folder, text);
            try {
                solved += compare(
                        Figures.runs(file, new ReadOptions(), new RunOptions().solver("highs")),
                        Figures.runs(file, new ReadOptions(), new RunOptions().solver("clp")));
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError(text + e.getMessage(), e);
            }
        }
        assertThat(solved).isGreaterThan(3 * MODELS);
    }

    private static int compare(List<Run> highs, List<Run> clp) {
        int solved = 0;
        double previous = Double.POSITIVE_INFINITY;
        for (int k = 0; k < highs.size(); k++) {
            assertThat(clp.get(k).getStatus()).isEqualTo(highs.get(k).getStatus());
            if (highs.get(k).getStatus() == Status.OPTIMAL) {
                assertThat(Figures.audited(clp.get(k)).everything())
                        .as("market " + k)
                        .containsExactly(Figures.audited(highs.get(k)).everything(), within(1e-4));
                if (!highs.get(k).getMarket().getName().equals("Nodal")) {
                    assertThat(highs.get(k).getCost()).isLessThan(previous + 1e-5);
                    previous = highs.get(k).getCost();
                }
                solved++;
            }
        }
        return solved;
    }
}
