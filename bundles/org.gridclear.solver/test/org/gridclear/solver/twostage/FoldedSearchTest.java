package org.gridclear.solver.twostage;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.Sum;
import org.gridclear.program.Variable;
import org.gridclear.solver.BackEnd;
import org.gridclear.solver.Ending;
import org.gridclear.solver.Solution;
import org.gridclear.solver.Solver;
import org.gridclear.solver.SolverSettings;
import org.gridclear.solver.backend.Incumbent;
import org.gridclear.solver.twostage.RandomMarket.Trait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A fold bounds the cost from below, and what is made of its first stage solves the whole program. */
class FoldedSearchTest {
    private static final double FREE = Double.POSITIVE_INFINITY;

    private static Solver solver(BackEnd backEnd, boolean plain, double gap) {
        return new Solver(new SolverSettings(backEnd, plain, gap, FREE));
    }

    private static double relaxed(Program program) {
        return solver(BackEnd.HIGHS, true, 0).solve(program.relaxed()).objective();
    }

    private static Program fold(Program program, int groups) {
        Stages stages = requireNonNull(Stages.of(program, 1));
        return PeriodFold.of(stages, Blocks.shapes(stages), groups);
    }

    private static void assertSolves(Program program, double[] values) {
        for (int j = 0; j < values.length; j++) {
            Variable column = program.columns().get(j);
            assertThat(values[j]).isBetween(column.lower() - 1e-6, column.upper() + 1e-6);
            assertThat(values[j]).isCloseTo(column.integer() ? Math.rint(values[j]) : values[j], within(1e-6));
        }
        for (Constraint row : program.rows()) {
            assertThat(row.activity(values)).isBetween(row.lower() - 1e-5, row.upper() + 1e-5);
        }
    }

    @ParameterizedTest
    @CsvSource({"1", "2", "3"})
    void aFoldCostsNoMoreThanTheRelaxation(int seed) {
        Program program = RandomMarket.of(seed, 24, Trait.COMMITMENT, Trait.PERIODS, Trait.UNEQUAL_ODDS);
        double whole = relaxed(program);
        assertThat(relaxed(fold(program, 5))).isBetween(0.97 * whole, whole + 1e-6);
    }

    @Test
    void aFoldOfEqualScenariosLosesNothing() {
        // Two plants with three values each make nine kinds of scenario.
        Program program = RandomMarket.of(1, 40, Trait.COMMITMENT, Trait.STEPPED_WIND, Trait.UNEQUAL_ODDS);
        Program fold = fold(program, 9);
        assertThat(fold.rows().size()).isLessThan(program.rows().size() / 3);
        assertThat(relaxed(fold)).isCloseTo(relaxed(program), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"HIGHS, 1, UNEQUAL_ODDS", "HIGHS, 2, NEAREST_EXPECTED", "HIGHS, 3, STEPPED_WIND", "CLP, 1, UNEQUAL_ODDS"
    })
    void theOptimumLiesBetweenItsBoundAndItsCost(BackEnd backEnd, int seed, Trait trait) {
        Program program = RandomMarket.of(seed, 12, Trait.COMMITMENT, Trait.PERIODS, trait);
        Solution whole = solver(BackEnd.HIGHS, true, 1e-4).decide(program);
        Incumbent found = requireNonNull(FoldedSearch.of(program, solver(backEnd, false, 0.03)));
        double cost = program.objectiveAt(found.values());
        assertThat(found.ending()).isEqualTo(Ending.OPTIMAL);
        assertSolves(program, found.values());
        assertThat(found.bound()).isBetween(0.97 * cost, whole.objective());
    }

    @Test
    void aGapThatTheFoldMissesIsNotCalledProven() {
        Program program = RandomMarket.of(1, 12, Trait.COMMITMENT, Trait.PERIODS);
        Incumbent found = requireNonNull(FoldedSearch.of(program, solver(BackEnd.HIGHS, false, 1e-4)));
        assertThat(found.ending()).isEqualTo(Ending.FEASIBLE);
        assertSolves(program, found.values());
    }

    @Test
    void theWholeProgramIsSearchedWhereTheFoldMissesTheGap() {
        Program market = RandomMarket.of(1, 12, Trait.COMMITMENT, Trait.PERIODS);
        List<Constraint> rows = new ArrayList<>(market.rows());
        Constraint idle =
                Sum.of(0).plus(1, 1).atMost(1000, market.columns().get(0).label());
        rows.addAll(Collections.nCopies(10_000, idle));
        Program program = new Program("test", market.columns(), rows, 0);
        assertThat(FoldedSearch.suits(program, 1e-4)).isTrue();
        Solution found = solver(BackEnd.HIGHS, false, 1e-4).solve(program);
        assertThat(found.ending()).isEqualTo(Ending.OPTIMAL);
        assertThat(found.gap()).isLessThanOrEqualTo(1e-4);
        assertThat(found.objective())
                .isCloseTo(solver(BackEnd.HIGHS, true, 1e-4).decide(market).objective(), withinPercentage(0.01));
    }

    @Test
    void aFoldWithoutASolutionShowsThatThereIsNone() {
        Program market = RandomMarket.of(1, 12, Trait.COMMITMENT, Trait.FIRM_LOAD);
        List<Constraint> rows = new ArrayList<>(market.rows());
        rows.set(rows.size() - 1, rows.get(rows.size() - 1).within(500, 500));
        Program program = new Program("test", market.columns(), rows, 0);
        assertThat(requireNonNull(FoldedSearch.of(program, solver(BackEnd.HIGHS, false, 0.01)))
                        .ending())
                .isEqualTo(Ending.INFEASIBLE);
    }
}
