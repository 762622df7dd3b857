package org.gridclear.solver.periods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Constraint;
import org.gridclear.program.Family;
import org.gridclear.program.Label;
import org.gridclear.program.Program;
import org.gridclear.program.ProgramBuilder;
import org.gridclear.program.Sum;
import org.gridclear.program.Variable;
import org.gridclear.solver.BackEnd;
import org.gridclear.solver.SolverSettings;
import org.gridclear.solver.backend.Highs;
import org.gridclear.solver.backend.Incumbent;
import org.junit.jupiter.api.Test;

/** The search of HiGHS, to a gap of zero, gives the expected costs. */
class PeriodSearchTest {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final int PERIODS = 7;
    private static final Family ANY = new Family("any", "");
    private static final Highs HIGHS = new Highs();

    private static Label label(String element, int t) {
        return new Label(ANY, element, 0, null, t + 1);
    }

    /** Units with minimum times, warm starts and limits before a stop. Of the first two, one at most may start at once. */
    private static Program fleet(int seed, int units, double ramp) {
        Random random = new Random(seed);
        ProgramBuilder program = new ProgramBuilder();
        List<Sum> supply = new ArrayList<>();
        List<Sum> starts = new ArrayList<>();
        for (int t = 0; t < PERIODS; t++) {
            Variable shed = Variable.between(label("shed", t), 0, seed % 3 == 0 ? 0 : NONE);
            supply.add(Sum.of(program.add(shed.costing(300, 0))));
            starts.add(new Sum());
        }
        for (int u = 0; u < units; u++) {
            int[] start = unit(program, "G" + u, random, ramp, supply);
            for (int t = 0; u < 2 && t < PERIODS; t++) {
                starts.get(t).plus(1, start[t]);
            }
        }
        for (int t = 0; t < PERIODS; t++) {
            program.add(supply.get(t).equalTo(15 + random.nextInt(25 * units), label("bus", t)));
            program.add(starts.get(t).atMost(1, label("crew", t)));
        }
        program.addCost(1, Sum.constant(77));
        return program.build("fleet");
    }

    private static int[] unit(ProgramBuilder program, String name, Random random, double ramp, List<Sum> supply) {
        int[] on = binaries(program, name, 50 + random.nextInt(200));
        int[] start = binaries(program, name, 400);
        int[] stop = binaries(program, name, 0);
        int[] warm = binaries(program, name, -random.nextInt(300));
        int up = 1 + random.nextInt(3);
        int down = 1 + random.nextInt(3);
        double price = 10 + random.nextInt(30);
        double size = 30 + random.nextInt(40);
        Sum was = Sum.constant(random.nextInt(2));
        for (int t = 0, earlier = -1; t < PERIODS; t++) {
            Label label = label(name, t);
            int output = program.add(Variable.between(label, 0, size).costing(price, 0));
            supply.get(t).plus(1, output);
            program.add(
                    Sum.of(on[t]).minus(was).plus(-1, start[t]).plus(1, stop[t]).equalTo(0, label));
            program.add(recent(start, t, up).plus(-1, on[t]).atMost(0, label));
            program.add(recent(stop, t, down).plus(1, on[t]).atMost(1, label));
            program.add(recent(stop, t - 1, 3).plus(-1, warm[t]).atLeast(0, label));
            program.add(Sum.of(start[t]).plus(-1, warm[t]).atLeast(0, label));
            program.add(Sum.of(output).plus(-12, on[t]).atLeast(0, label));
            Sum room = Sum.of(output).plus(-size, on[t]);
            program.add((t + 1 < PERIODS ? room.plus(size - 20, stop[t + 1]) : room).atMost(0, label));
            if (t > 0 && ramp < size) {
                program.add(Sum.of(output).plus(-1, earlier).between(-ramp, ramp, label));
            }
            was = Sum.of(on[t]);
            earlier = output;
        }
        return start;
    }

    private static int[] binaries(ProgramBuilder program, String name, double cost) {
        int[] columns = new int[PERIODS];
        for (int t = 0; t < PERIODS; t++) {
            columns[t] = program.add(
                    Variable.between(label(name, t), 0, 1).asInteger(true).costing(cost, 0));
        }
        return columns;
    }

    private static Sum recent(int[] columns, int last, int count) {
        Sum sum = new Sum();
        for (int t = Math.max(0, last - count + 1); t <= last; t++) {
            sum.plus(1, columns[t]);
        }
        return sum;
    }

    private static @Nullable Incumbent search(Program program, double gap, double seconds) {
        return new PeriodSearch().incumbent(program, HIGHS, new SolverSettings(BackEnd.HIGHS, false, gap, seconds));
    }

    private static void assertFeasible(Program program, double[] values) {
        for (Constraint row : program.rows()) {
            assertThat(row.activity(values)).isBetween(row.lower() - 1e-7, row.upper() + 1e-7);
        }
        for (int j = 0; j < values.length; j++) {
            Variable column = program.columns().get(j);
            assertThat(values[j]).isBetween(column.lower() - 1e-7, column.upper() + 1e-7);
            assertThat(!column.integer() || values[j] == Math.rint(values[j])).isTrue();
        }
    }

    @Test
    void findsTheLeastCostOfEveryFleetThatHasASolution() {
        int infeasible = 0;
        for (int seed = 0; seed < 45; seed++) {
            Program free = fleet(seed, 2 + seed % 2, NONE);
            double held = seed / 2 % 2;
            Program program = free.withColumns(j -> j == PERIODS + 3
                    ? free.columns().get(j).within(held, held)
                    : free.columns().get(j));
            Incumbent expected = HIGHS.search(program, new double[0], 0, NONE);
            Incumbent found = search(program, 0, NONE);
            assertThat(found != null)
                    .as("seed " + seed)
                    .isEqualTo(expected.ending().hasSolution());
            if (found == null) {
                infeasible++;
                continue;
            }
            assertFeasible(program, found.values());
            double least = program.objectiveAt(expected.values());
            assertThat(program.objectiveAt(found.values())).isCloseTo(least, within(1e-4));
            assertThat(found.bound()).isCloseTo(least, within(1e-4));
        }
        assertThat(infeasible).isBetween(1, 15);
    }

    @Test
    void withRampsItAnswersOnlyWithinTheGapOfATrueBound() {
        int declined = 0;
        int redispatched = 0;
        for (int seed = 1; seed < 60; seed += 3) {
            Program program = fleet(seed, 3, 34);
            Incumbent found = search(program, 0.02, NONE);
            if (found == null) {
                declined++;
                continue;
            }
            double cost = program.objectiveAt(found.values());
            double least = program.objectiveAt(
                    HIGHS.search(program, new double[0], 0, NONE).values());
            assertFeasible(program, found.values());
            assertThat(found.bound()).isBetween(0.98 * cost, least + 1e-4);
            redispatched += cost > found.bound() + 1e-3 ? 1 : 0;
        }
        assertThat(declined).isPositive();
        assertThat(redispatched).isPositive();
    }

    @Test
    void leavesToTheSearchWhatItCannotDo() {
        Program small = fleet(1, 2, NONE);
        List<Variable> columns = small.columns();
        assertThat(search(small, 0, NONE)).isNotNull();
        assertThat(search(small, 0, 0)).as("no time").isNull();
        assertThat(search(fleet(1, 9, NONE), 0, NONE)).as("too many states").isNull();
        for (Variable other : List.of(
                columns.get(0).costing(1, 1),
                columns.get(0).within(0, 2).asInteger(true),
                columns.get(0).within(0, 1).asInteger(true).sharingTies(1, 0))) {
            assertThat(search(small.withColumns(j -> j == 0 ? other : columns.get(j)), 0, NONE))
                    .isNull();
        }
        List<Variable> more = new ArrayList<>(columns);
        more.add(Variable.between(label("gift", 0), 0, NONE).costing(-1, 0));
        assertThat(search(new Program("unbounded", more, small.rows(), 0), 0, NONE))
                .isNull();
        List<Constraint> rows = new ArrayList<>(small.rows());
        rows.add(Sum.of(0).plus(-1, 1).equalTo(0, label("store", 1)));
        assertThat(search(new Program("stored", columns, rows, 0), 0, NONE)).isNull();
    }
}
