package org.gridclear.solver.twostage;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.Sum;
import org.gridclear.program.Variable;
import org.gridclear.solver.BackEnd;
import org.gridclear.solver.Ending;
import org.gridclear.solver.Solution;
import org.gridclear.solver.Solver;
import org.gridclear.solver.SolverSettings;
import org.gridclear.solver.backend.Point;
import org.gridclear.solver.twostage.RandomMarket.Trait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scenario by scenario, a program has the cost, schedule and prices that it has in one piece. */
class DecompositionTest {
    private static final double FREE = Double.POSITIVE_INFINITY;
    private static final int SCENARIOS = 120;
    private static final int SEEDS = 3;

    private final Solver plain = new Solver(new SolverSettings(BackEnd.HIGHS, true, 0, FREE));
    private final Solver auto = new Solver(SolverSettings.on(BackEnd.HIGHS));

    private static @Nullable Point decomposed(Program program, Solver solver) {
        return new Decomposition().optimum(program, solver.algorithms(), FREE);
    }

    private void assertAgrees(Program program, Solver solver) {
        Solution whole = plain.solve(program);
        Solution found = solver.solve(program);
        assertThat(whole.ending()).isEqualTo(Ending.OPTIMAL);
        assertThat(found.objective()).isCloseTo(whole.objective(), within(1e-6));
        for (int j = 0; j < whole.values().length; j++) {
            if (program.columns().get(j).tieWeight() > 0) {
                assertThat(found.values()[j]).as("column %d", j).isCloseTo(whole.values()[j], within(1e-5));
            }
        }
        for (int i = 0; i < whole.duals().length; i++) {
            double weight = program.rows().get(i).priceWeight();
            assertThat(weight * found.duals()[i]).as("row %d", i).isCloseTo(weight * whole.duals()[i], within(1e-5));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "HIGHS, UNEQUAL_ODDS, UNEQUAL_ODDS",
        "HIGHS, STEPPED_WIND, UNEQUAL_ODDS",
        "HIGHS, FIRM_LOAD, FIRM_LOAD",
        "HIGHS, FIRM_LOAD, STEPPED_WIND",
        "HIGHS, PERIODS, DEAR_SCENARIOS",
        "HIGHS, NEAREST_EXPECTED, UNEQUAL_ODDS",
        "CLP, FIRM_LOAD, UNEQUAL_ODDS"
    })
    void endsAtAnOptimalBasisAndFollowsTheRules(BackEnd backEnd, Trait one, Trait other) {
        Solver solver = new Solver(SolverSettings.on(backEnd));
        for (int seed = 1; seed <= SEEDS; seed++) {
            Program program = RandomMarket.of(seed, SCENARIOS, one, other);
            Point point = requireNonNull(decomposed(program, solver), "seed " + seed);
            assertThat(Solver.isOptimal(program, point.values(), point.duals())).isTrue();
            assertThat(count(point.basis().columns()) + count(point.basis().rows()))
                    .isEqualTo(program.rows().size());
            assertThat(FoldedRules.of(program, point)).as("seed %d", seed).isNotNull();
            assertAgrees(program, solver);
        }
    }

    /** CLP cannot be sent back to a basis, so where many duals are optimal the method may give up. */
    @Test
    void theAnswerIsTheSameWhereItGivesUp() {
        Program program = RandomMarket.of(3, SCENARIOS, Trait.STEPPED_WIND, Trait.DEAR_SCENARIOS);
        assertAgrees(program, new Solver(SolverSettings.on(BackEnd.CLP)));
    }

    private static long count(boolean[] flags) {
        return IntStream.range(0, flags.length).filter(k -> flags[k]).count();
    }

    private static Program with(Program program, Constraint row) {
        List<Constraint> rows = new ArrayList<>(program.rows());
        rows.add(row);
        return new Program(program.name(), program.columns(), rows, 0);
    }

    @Test
    void aLimitOverSeveralScenariosLeavesTheProgramWhole() {
        Program market = RandomMarket.of(1, SCENARIOS);
        Sum shed = new Sum();
        IntStream.range(0, market.columns().size())
                .filter(j -> market.columns().get(j).upper() == 90)
                .forEach(j -> shed.plus(1, j));
        Program program = with(market, shed.atLeast(50, market.columns().get(0).label()));
        assertThat(decomposed(program, auto)).isNull();
        assertThat(auto.solve(program).objective())
                .isGreaterThan(auto.solve(market).objective() + 1);
        assertAgrees(program, auto);
    }

    @Test
    void quadraticCostsLeaveTheProgramWhole() {
        Program market = RandomMarket.of(2, SCENARIOS);
        Program program = market.withColumns(j -> {
            Variable column = market.columns().get(j);
            return column.tieWeight() > 0 ? column.costing(column.cost(), 0.01) : column;
        });
        assertThat(decomposed(program, auto)).isNull();
        assertAgrees(program, auto);
    }

    @Test
    void oneScenarioThatNoScheduleSuitsMakesItInfeasible() {
        Program market = RandomMarket.of(1, SCENARIOS, Trait.FIRM_LOAD);
        Constraint last = market.rows().get(market.rows().size() - 1);
        List<Constraint> rows = new ArrayList<>(market.rows());
        rows.set(rows.size() - 1, last.within(500, 500));
        assertThat(auto.solve(new Program("test", market.columns(), rows, 0)).ending())
                .isEqualTo(Ending.INFEASIBLE);
    }

    @Test
    void oneScenarioThatGainsWithoutEndMakesItUnbounded() {
        Program market = RandomMarket.of(1, SCENARIOS);
        int last = market.columns().size() - 1;
        List<Variable> columns = new ArrayList<>(market.columns());
        columns.add(columns.get(last).within(0, FREE).costing(-1, 0));
        Program program = with(
                new Program("test", columns, market.rows(), 0),
                Sum.of(last + 1).plus(-1, last).atLeast(0, columns.get(last).label()));
        assertThat(auto.solve(program).ending()).isEqualTo(Ending.UNBOUNDED);
    }

    @Test
    void stopsWhenTheTimeIsUp() {
        assertThat(auto.limitedTo(0, 1e-9).solve(RandomMarket.of(1, SCENARIOS)).ending())
                .isEqualTo(Ending.STOPPED);
    }
}
