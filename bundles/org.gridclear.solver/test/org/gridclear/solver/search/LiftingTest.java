package org.gridclear.solver.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.gridclear.program.Program;
import org.gridclear.solver.Ending;
import org.gridclear.solver.backend.ColumnChange;
import org.gridclear.solver.backend.Highs;
import org.gridclear.solver.backend.Simplex;
import org.junit.jupiter.api.Test;

class LiftingTest {
    private static double cost(Program program, Simplex simplex) {
        return simplex.solve(Double.POSITIVE_INFINITY) == Ending.OPTIMAL
                ? program.objectiveAt(simplex.point().values())
                : -1;
    }

    private static double relaxed(Program program) {
        try (Simplex simplex = new Highs().load(program, null)) {
            return cost(program, simplex);
        }
    }

    @Test
    void everyCommitmentKeepsItsCost() {
        int possible = 0;
        for (int seed = 1; seed <= 16; seed++) {
            Program stated = SeededFleet.of(seed, 1, 7);
            Program lifted = Lifting.of(stated);
            assertThat(lifted.rows()).isNotEqualTo(stated.rows());
            int[] on = IntStream.range(0, stated.columns().size())
                    .filter(j -> Rows.isDecision(stated.columns().get(j)))
                    .toArray();
            try (Simplex one = new Highs().loadForTrials(stated);
                    Simplex other = new Highs().loadForTrials(lifted)) {
                for (int pattern = 0; pattern < 1 << on.length; pattern++) {
                    int bits = pattern;
                    List<ColumnChange> held = IntStream.range(0, on.length)
                            .mapToObj(t -> new ColumnChange(on[t], bits >> t & 1, bits >> t & 1, 0))
                            .toList();
                    one.changeBounds(held);
                    other.changeBounds(held);
                    double cost = cost(stated, one);
                    assertThat(cost(lifted, other))
                            .as("seed %d, pattern %d", seed, pattern)
                            .isCloseTo(cost, within(1e-5));
                    possible += cost < 0 ? 0 : 1;
                }
            }
        }
        assertThat(possible).isGreaterThan(400);
    }

    @Test
    void theBoundRisesAndStaysBelowTheOptimum() {
        for (int seed = 1; seed <= 4; seed++) {
            Program stated = SeededFleet.of(seed, 4, 10);
            double best = stated.objectiveAt(new Highs()
                    .search(stated, new double[0], 0, Double.POSITIVE_INFINITY)
                    .values());
            assertThat(relaxed(Lifting.of(stated)))
                    .isGreaterThan(relaxed(stated) + 1)
                    .isLessThan(best + 1e-5);
        }
    }
}
