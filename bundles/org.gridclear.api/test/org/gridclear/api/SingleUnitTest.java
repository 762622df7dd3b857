package org.gridclear.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Status;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A unit that takes random prices, against a search through all its schedules. This shows that the tight formulation
 * cuts none of them off, which the auditor cannot see. Powers are in steps of 10 MW, where an optimum always lies.
 */
class SingleUnitTest {
    private static final int HOURS = 8;
    private static final int MINIMUM = 2;
    private static final int CAPACITY = 7;

    private record Unit(
            int up, int down, int rampUp, int rampDown, int startLimit, int stopLimit, int outage, int[] prices) {}

    /** Output, and hours in this status. */
    private record Standing(int output, int hours) {}

    @TempDir
    Path folder;

    private static double cheapest(Unit unit, int hour, Standing before, Map<List<Object>, Double> known) {
        List<Object> key = List.of(hour, before);
        if (hour == HOURS || known.containsKey(key)) {
            return known.getOrDefault(key, 0.0);
        }
        double best = Double.POSITIVE_INFINITY;
        for (int output = 0; output <= CAPACITY; output = Math.max(MINIMUM, output + 1)) {
            if (mayFollow(unit, hour, before, output)) {
                double cost = output == 0
                        ? 0
                        : 50 + 200 * output + 100 * Math.max(0, output - 4) - 10 * output * unit.prices[hour];
                cost += output == 0 || before.output > 0 ? 0 : before.hours >= 4 ? 500 : before.hours >= 2 ? 200 : 30;
                int hours = output > 0 == before.output > 0 ? before.hours + 1 : 1;
                best = Math.min(best, cost + cheapest(unit, hour + 1, new Standing(output, hours), known));
            }
        }
        known.put(key, best);
        return best;
    }

    private static boolean mayFollow(Unit unit, int hour, Standing before, int output) {
        if (output == 0) {
            return before.output == 0
                    || before.output <= unit.stopLimit && (before.hours >= unit.up || hour == unit.outage);
        }
        if (before.output == 0) {
            return hour != unit.outage && before.hours >= unit.down && output <= unit.startLimit;
        }
        return hour != unit.outage && output - before.output <= unit.rampUp && before.output - output <= unit.rampDown;
    }

    private static String text(Unit unit, Standing initial) {
        return """
                bus a
                generator market at a { minimum -100 MW  capacity 100 MW  cost { linear %s } }
                generator g at a {
                  minimum 20 MW  offer 40 MW at 20  offer 30 MW at 30  noLoad 50
                  startup { cost 30 }  startup { after 2 h  cost 200 }  startup { after 4 h  cost 500 }
                  minimumUp %d h  minimumDown %d h  rampUp %d0 MW/h  rampDown %d0 MW/h  startLimit %d0 MW  stopLimit %d0 MW
                  initially%s %d h  initialOutput %d0 MW  %s
                }
                """.formatted(
                        Arrays.toString(unit.prices),
                        unit.up,
                        unit.down,
                        unit.rampUp,
                        unit.rampDown,
                        unit.startLimit,
                        unit.stopLimit,
                        initial.output > 0 ? "On" : "Off",
                        initial.hours,
                        initial.output,
                        unit.outage < HOURS ? "outage from %d h to %d h".formatted(unit.outage, unit.outage + 1) : "");
    }

    @ParameterizedTest
    @CsvSource({"highs, 250", "clp, 50"})
    void theProgramFindsTheCheapestSchedule(String solver, int count) throws Exception {
        Random random = new Random(count);
        int feasible = 0;
        for (int k = 0; k < count; k++) {
            Unit unit = new Unit(
                    random.nextInt(1, 5),
                    random.nextInt(1, 4),
                    random.nextInt(1, 7),
                    random.nextInt(1, 7),
                    random.nextInt(MINIMUM, 9),
                    random.nextInt(MINIMUM, 9),
                    random.nextInt(3 * HOURS),
                    random.ints(HOURS, -10, 60).toArray());
            Standing initial = new Standing(
                    random.nextBoolean() ? 0 : random.nextInt(MINIMUM, CAPACITY + 1), random.nextInt(1, 6));
            double expected = cheapest(unit, 0, initial, new HashMap<>());
            Path file = new Snippet(folder, solver).file(text(unit, initial), "with Commitment");
            Run run = Figures.runs(file, new ReadOptions(), new RunOptions().solver(solver))
                    .get(0);
            if (Double.isFinite(expected)) {
                assertThat(run.getObjections()).as(text(unit, initial)).isEmpty();
                assertThat(run.getCost()).as(text(unit, initial)).isCloseTo(expected, within(1e-6));
                feasible++;
            }
            assertThat(run.getStatus())
                    .as(text(unit, initial))
                    .isEqualTo(Double.isFinite(expected) ? Status.OPTIMAL : Status.INFEASIBLE);
        }
        assertThat(feasible).isGreaterThan(count / 2);
    }
}
