package org.gridclear.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.Sum;
import org.gridclear.program.Transpose;
import org.gridclear.program.Variable;
import org.gridclear.solver.SeededNetwork.Kind;
import org.gridclear.solver.backend.Algorithms;
import org.gridclear.solver.backend.Deadline;
import org.gridclear.solver.backend.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Lazy limits and blocks against the plain method, which hands the whole network to the back end. */
@ParameterizedClass
@EnumSource(names = {"HIGHS", "CLP"})
class LazyLimitsTest {
    private static final int SEEDS = Integer.getInteger("gridclear.randomSystems", 4);
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final Solver auto;
    private final Solver plain = new Solver(new SolverSettings(BackEnd.HIGHS, true, 0, NEVER));

    /** The number of rows of each program that the back end has been given. */
    private final List<Integer> loaded = new ArrayList<>();

    private final Optimiser watched;

    LazyLimitsTest(BackEnd backEnd) {
        auto = new Solver(SolverSettings.on(backEnd));
        Algorithms recording = (Algorithms) Proxy.newProxyInstance(
                Algorithms.class.getClassLoader(), new Class<?>[] {Algorithms.class}, (proxy, method, arguments) -> {
                    loaded.add(((Program) arguments[0]).rows().size());
                    return method.invoke(auto.algorithms(), arguments);
                });
        watched = new Optimiser(recording, false, 0);
    }

    private void assertAsPlain(Program program, double[] values, double[] duals) {
        Solution expected = plain.solve(program);
        assertThat(program.objectiveAt(values)).as(program.name()).isCloseTo(expected.objective(), within(1e-4));
        assertThat(values).as(program.name()).containsExactly(expected.values(), within(1e-4));
        int[] priced = IntStream.range(0, duals.length)
                .filter(i -> program.rows().get(i).priceWeight() > 0)
                .toArray();
        assertThat(IntStream.of(priced).mapToDouble(i -> duals[i]).toArray())
                .as(program.name())
                .containsExactly(
                        IntStream.of(priced)
                                .mapToDouble(i -> expected.duals()[i])
                                .toArray(),
                        within(1e-4));
    }

    private ContinuousSolve.Answer lazily(Program program, double seconds) {
        return watched.optimum(program, Transpose.of(program), Deadline.after(seconds));
    }

    private Point optimum(Program program) {
        return Objects.requireNonNull(lazily(program, NEVER).point());
    }

    private void assertAsPlain(Program program, Point optimum) {
        Transpose matrix = Transpose.of(program);
        assertAsPlain(
                program,
                Ties.settle(program, matrix, optimum, watched),
                Prices.settle(program, matrix, optimum, watched));
    }

    @ParameterizedTest
    @EnumSource
    void dispatchAndPricesComeWithoutTheBackEndSeeingTheNetwork(Kind kind) {
        int congested = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Program program = SeededNetwork.of(kind, seed, kind == Kind.STORE ? 2 : 1, 20);
            Transpose matrix = Transpose.of(program);
            Point optimum = optimum(program);
            double[] values = Ties.settle(program, matrix, optimum, watched);
            assertThat(loaded).as(program.name()).allMatch(rows -> rows < SeededNetwork.BUSES);
            assertAsPlain(program, values, Prices.settle(program, matrix, optimum, watched));
            loaded.clear();
            congested += IntStream.range(0, values.length)
                    .filter(j -> program.columns().get(j).dependent() && Math.abs(Math.abs(values[j]) - 20) < 1e-9)
                    .count();
        }
        assertThat(congested).isGreaterThan(SEEDS);
    }

    /** Without the recording in between, CLP is known for what it is and gets nudged costs. */
    @ParameterizedTest
    @EnumSource(names = {"EQUAL_OFFERS", "FEW_PRICES", "LINKS_AND_RULES"})
    void tiedOffersEndAtAnOptimumOfTheTrueCosts(Kind kind) {
        Program program = SeededNetwork.of(kind, 5, 2, 20);
        Transpose matrix = Transpose.of(program);
        Point optimum = Objects.requireNonNull(
                new LazyLimits(program, matrix, auto.algorithms(), Deadline.after(NEVER)).withoutNetwork());
        assertThat(Optimality.firstFault(program, matrix, optimum, Optimality.NO_COST))
                .isNull();
        assertAsPlain(program, optimum);
    }

    @Test
    void pricesThatAreNotUniqueComeFromASmallProgram() {
        int moved = 0;
        for (int seed = 0; seed < 8; seed++) {
            Program program = SeededNetwork.of(Kind.FEW_PRICES, seed, 3, 20);
            Transpose matrix = Transpose.of(program);
            Point optimum = optimum(program);
            double[] duals = Prices.settle(program, matrix, optimum, watched);
            moved +=
                    IntStream.range(0, duals.length).anyMatch(i -> Math.abs(duals[i] - optimum.duals()[i]) > 1) ? 1 : 0;
            assertThat(loaded).allMatch(rows -> rows < program.rows().size() / 2);
            assertAsPlain(program, Ties.settle(program, matrix, optimum, watched), duals);
        }
        assertThat(moved).isGreaterThan(3);
    }

    @Test
    void theWholeProgramTakesOverWhereLimitsGrowDense() {
        Program sparse = SeededNetwork.of(Kind.DISTINCT_OFFERS, 1, 1, 20);
        // Every bus may buy at many prices, and hardly a line has room.
        List<Variable> columns = new ArrayList<>();
        sparse.columns()
                .forEach(column ->
                        columns.add(column.dependent() && column.upper() < NEVER ? column.within(-1, 1) : column));
        List<Constraint> rows = new ArrayList<>();
        for (Constraint row : sparse.rows()) {
            Sum sum = Sum.of(row);
            for (int step = 0; step < 8 && row.priceWeight() > 0; step++) {
                sum.plus(1, columns.size());
                columns.add(Variable.between(row.label(), 0, 3).costing(60 + columns.size() * 37 % 1009 / 10.0, 0));
            }
            Constraint wider = sum.equalTo(row.lower(), row.label()).priced(row.priceWeight(), row.priceOrigin());
            rows.add(row.defining() ? wider.asDefining() : wider);
        }
        Program program = new Program("dense", columns, rows, 0);
        Point optimum = optimum(program);
        assertThat(loaded).startsWith(1).endsWith(rows.size());
        assertAsPlain(program, optimum);
    }

    @Test
    void hoursAreSolvedApartInAnyOrderUnlessAStoreJoinsThem() {
        Program apart = SeededNetwork.of(Kind.FEW_PRICES, 1, 4, 20);
        assertThat(Block.split(apart)).hasSize(4);
        assertThat(Block.split(SeededNetwork.of(Kind.STORE, 1, 4, 20))).hasSize(1);
        Solution alone = auto.solve(apart);
        assertAsPlain(apart, alone.values(), alone.duals());
        Solution together = auto.on(new Threads() {
                    @Override
                    public <T> List<T> map(int count, IntFunction<T> task) {
                        return IntStream.range(0, count)
                                .parallel()
                                .mapToObj(task)
                                .toList();
                    }
                })
                .solve(apart);
        assertThat(together.values()).containsExactly(alone.values());
        assertThat(together.duals()).containsExactly(alone.duals());
    }

    @ParameterizedTest
    @EnumSource(names = {"FEW_PRICES", "ALL_CURVES"})
    void linesThatCannotCarryTheLoadAreInfeasible(Kind kind) {
        assertThat(lazily(SeededNetwork.of(kind, 1, 1, 1), NEVER).ending()).isEqualTo(Ending.INFEASIBLE);
    }

    @Test
    void aProgramThatOnlyItsLinesBoundIsSolved() {
        Program program = SeededNetwork.of(Kind.DISTINCT_OFFERS, 1, 1, 20);
        Program open = program.withColumns(j -> {
            Variable column = program.columns().get(j);
            boolean alone = column.cost() > 0 && program.columns().get(j + 1).cost() > 0;
            return alone && j % 3 == 0 ? column.within(-NEVER, NEVER) : column;
        });
        assertAsPlain(open, optimum(open));
    }

    @Test
    void anUnboundedHourCountsOnlyIfAllOthersAreFeasible() {
        for (double demand : new double[] {10, 1e6}) {
            Program hours = SeededNetwork.of(Kind.DISTINCT_OFFERS, 1, 3, 20);
            List<Variable> columns = new ArrayList<>(hours.columns());
            columns.set(0, columns.get(0).within(-NEVER, NEVER));
            columns.set(1, columns.get(1).within(-NEVER, NEVER));
            List<Constraint> rows = new ArrayList<>(hours.rows());
            rows.set(rows.size() - 1, rows.get(rows.size() - 1).within(demand, demand));
            assertThat(auto.solve(new Program("unbounded", columns, rows, 0)).ending())
                    .isEqualTo(demand == 10 ? Ending.UNBOUNDED : Ending.INFEASIBLE);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SOME_CURVES", "ALL_CURVES"})
    void noTimeGivesNoSolution(Kind kind) {
        assertThat(lazily(SeededNetwork.of(kind, 1, 2, 20), 1e-9).ending()).isEqualTo(Ending.STOPPED);
    }
}
