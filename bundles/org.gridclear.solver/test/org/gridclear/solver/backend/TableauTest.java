package org.gridclear.solver.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Family;
import org.gridclear.program.Label;
import org.gridclear.program.Program;
import org.gridclear.program.ProgramBuilder;
import org.gridclear.program.Sum;
import org.gridclear.program.Variable;
import org.gridclear.solver.Ending;
import org.gridclear.solver.Solver;
import org.junit.jupiter.api.Test;

/** HiGHS gives the expected values. Small whole coefficients make most of the programs degenerate. */
class TableauTest {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final Label LABEL = Label.of(new Family("any", ""), "");
    private static final Highs HIGHS = new Highs();

    private static final class Counting implements Algorithms {
        private int loads;

        @Override
        public Simplex load(Program program, @Nullable Basis start) {
            loads++;
            return HIGHS.load(program, start);
        }

        @Override
        public Incumbent search(Program program, double[] start, double gap, double seconds) {
            throw new AssertionError();
        }
    }

    private static Program random(Random random) {
        ProgramBuilder program = new ProgramBuilder();
        int columns = 2 + random.nextInt(14);
        for (int j = 0; j < columns; j++) {
            double lower = random.nextInt(6) == 0 ? -NONE : -random.nextInt(3);
            double upper = random.nextInt(4) == 0 ? NONE : random.nextInt(9);
            program.add(Variable.between(LABEL, lower, upper).costing(random.nextInt(9) - 3, 0));
        }
        for (int i = 1 + random.nextInt(columns); i > 0; i--) {
            Sum sum = Sum.of(random.nextInt(columns));
            for (int k = random.nextInt(5); k > 0; k--) {
                sum.plus((random.nextInt(7) - 3) * (random.nextInt(9) == 0 ? 37.1 : 1), random.nextInt(columns));
            }
            double bound = random.nextInt(6) - 2;
            program.add(sum.between(
                    random.nextInt(3) == 0 ? -NONE : bound,
                    random.nextInt(3) == 0 ? NONE : bound + 4 * random.nextInt(2),
                    LABEL));
        }
        return program.build("random");
    }

    @Test
    void verdictsAndOptimaAreThoseOfTheBackEndAlsoAfterBoundsChange() {
        Set<Ending> met = EnumSet.noneOf(Ending.class);
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            Program program = random(random);
            Tableau tableau = new Tableau(program);
            for (int round = 0; round < 4; round++) {
                try (Simplex reference = HIGHS.load(program, null)) {
                    Ending ending = reference.solve(NONE);
                    met.add(ending);
                    Tableau.Verdict verdict = tableau.solve();
                    assertThat(verdict == Tableau.Verdict.OPTIMAL)
                            .as("seed " + seed)
                            .isEqualTo(ending == Ending.OPTIMAL);
                    if (ending == Ending.OPTIMAL) {
                        Point point = tableau.point();
                        assertThat(tableau.objective())
                                .isCloseTo(program.objectiveAt(reference.point().values()), within(1e-6));
                        assertThat(Solver.isOptimal(program, point.values(), point.duals()))
                                .isTrue();
                    } else {
                        assertThat(verdict == Tableau.Verdict.INFEASIBLE).isEqualTo(!isFeasible(program));
                    }
                }
                int column = random.nextInt(program.columns().size());
                double lower = random.nextInt(3) - 1;
                double upper = lower + random.nextInt(3);
                List<Variable> before = program.columns();
                program = program.withColumns(j -> j == column ? before.get(j).within(lower, upper) : before.get(j));
                tableau.bound(column, lower, upper);
            }
        }
        assertThat(met).containsExactlyInAnyOrder(Ending.OPTIMAL, Ending.INFEASIBLE, Ending.UNBOUNDED);
    }

    private static boolean isFeasible(Program program) {
        try (Simplex free =
                HIGHS.load(program.withColumns(j -> program.columns().get(j).costing(0, 0)), null)) {
            return free.solve(NONE) == Ending.OPTIMAL;
        }
    }

    @Test
    void theBackEndTakesOverWithAllChangesOnlyWhereThereIsNoOptimum() {
        int recovered = 0;
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            Program program = random(random);
            List<Double> costs = new ArrayList<>(
                    program.columns().stream().map(Variable::cost).toList());
            Counting backEnd = new Counting();
            boolean solved = false;
            boolean failed = false;
            try (Simplex small = new SmallFirst(backEnd).load(program, null);
                    Simplex reference = HIGHS.load(program, null)) {
                for (int round = 0; round < 4; round++) {
                    int source = random.nextInt(program.columns().size());
                    ColumnChange copy = new ColumnChange(source, -random.nextInt(3), 2, random.nextInt(7) - 3);
                    ColumnChange bounds = new ColumnChange(random.nextInt(costs.size()), 1, 1 + random.nextInt(5), 0);
                    costs.add(copy.cost());
                    for (Simplex each : List.of(small, reference)) {
                        each.addCopies(List.of(copy));
                        each.changeBounds(List.of(bounds));
                    }
                    boolean optimal = reference.solve(NONE) == Ending.OPTIMAL;
                    assertThat(small.solve(NONE) == Ending.OPTIMAL).isEqualTo(optimal);
                    if (optimal) {
                        assertThat(cost(small, costs)).isCloseTo(cost(reference, costs), within(1e-6));
                    }
                    recovered += solved && failed && optimal ? 1 : 0;
                    solved |= optimal && !failed;
                    failed |= !optimal;
                    assertThat(backEnd.loads).isEqualTo(failed ? 1 : 0);
                }
            }
        }
        assertThat(recovered).isPositive();
    }

    private static double cost(Simplex simplex, List<Double> costs) {
        double[] values = simplex.point().values();
        double sum = 0;
        for (int j = 0; j < values.length; j++) {
            sum += costs.get(j) * values[j];
        }
        return sum;
    }
}
