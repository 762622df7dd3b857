package org.gridclear.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.gridclear.program.Family;
import org.gridclear.program.Label;
import org.gridclear.program.Program;
import org.gridclear.program.ProgramBuilder;
import org.gridclear.program.Sum;
import org.gridclear.program.Transpose;
import org.gridclear.program.Variable;
import org.gridclear.solver.backend.Basis;
import org.gridclear.solver.backend.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Small programs whose optimum is worked out by hand, on both back ends. */
@ParameterizedClass
@EnumSource(names = {"HIGHS", "CLP"})
class SolverTest {
    private static final Family FAMILY = new Family("x", "For a test.");
    private static final double FREE = Double.POSITIVE_INFINITY;

    private final ProgramBuilder builder = new ProgramBuilder();
    private final Solver solver;
    private int labels;

    SolverTest(BackEnd backEnd) {
        solver = new Solver(SolverSettings.on(backEnd));
        assertThat(solver.backEnd()).isEqualTo(backEnd);
    }

    private Label label() {
        return Label.of(FAMILY, "e" + labels++);
    }

    private int offer(double size, double price) {
        return builder.add(Variable.between(label(), 0, size).costing(price, 0).sharingTies(1 / size, 0));
    }

    private int curve(double lower, double upper, double linear, double square) {
        return builder.add(Variable.between(label(), lower, upper).costing(linear, square));
    }

    private static Sum sum(int... columns) {
        Sum sum = new Sum();
        Arrays.stream(columns).forEach(column -> sum.plus(1, column));
        return sum;
    }

    private void demand(double power, int... columns) {
        builder.add(sum(columns).equalTo(power, label()).priced(1));
    }

    private Solution solve() {
        return solver.solve(builder.build("test"));
    }

    private static void check(double[] actual, double... expected) {
        assertThat(actual).containsExactly(expected, within(1e-9));
    }

    @Test
    void aDualIsTheRiseOfTheObjectiveWithItsRow() {
        int cheap = offer(100, 10);
        demand(120, cheap, offer(100, 30));
        builder.add(sum(cheap).atMost(80, label()));
        builder.addCost(1, Sum.constant(5));
        Solution solution = solve();
        assertThat(solution.objective()).isCloseTo(80 * 10 + 40 * 30 + 5, within(1e-9));
        check(solution.values(), 80, 40);
        check(solution.duals(), 30, -20);
    }

    @Test
    void tiedOffersShareProRataAsFarAsLimitsAllow() {
        int limited = offer(100, 20);
        demand(130, offer(40, 10), limited, offer(50, 20), offer(150, 20));
        builder.add(sum(limited).atMost(10, label()));
        check(solve().values(), 10, 40, 20, 60);
    }

    @Test
    void aHigherRankSettlesOnlyWhatTheLowerLeaves() {
        int narrow = builder.add(Variable.between(label(), -99, 99).sharingTies(3, 0, 1));
        int wide = builder.add(Variable.between(label(), -99, 99).sharingTies(1, 0, 1));
        builder.add(Sum.of(offer(100, 5)).minus(sum(narrow, wide)).equalTo(0, label()));
        demand(80, narrow, wide, offer(100, 5));
        check(solve().values(), 10, 30, 40, 40);
    }

    @ParameterizedTest
    @CsvSource({"10, 30, 0, 10", "-30, -10, 0, -10", "-10, 30, 0, 0", "10, 30, 17, 17", "10, 30, 99, 30"})
    void atAKinkThePriceIsTheValidOneNearestItsOrigin(double low, double high, double origin, double price) {
        builder.add(sum(offer(50, low), offer(50, high)).equalTo(50, label()).priced(1, origin));
        check(solve().duals(), price);
    }

    @Test
    void quadraticCostsMeetAtEqualMarginalCost() {
        // At a price of 14 the first gives (14 - 10) / 0.02, the second (14 - 8) / 0.1, and the third all it has.
        demand(290, curve(0, 500, 10, 0.01), curve(0, 500, 8, 0.05), curve(0, 30, 1, 0.02), curve(0, 90, 15, 0.01));
        Solution solution = solve();
        check(solution.values(), 200, 60, 30, 0);
        check(solution.duals(), 14);
        assertThat(solution.objective()).isCloseTo(2400 + 660 + 48, within(1e-8));
    }

    @Test
    void aQuadraticCostBoundsAFreeColumnHoweverSteepThePrice() {
        demand(0, curve(-FREE, FREE, 0, 0.5), curve(-FREE, 0, 1e5, 0));
        assertThat(solve().values()).containsExactly(new double[] {1e5, -1e5}, within(1e-6));
    }

    @Test
    void withWholeNumbersDualsAreThoseOfTheFixedProgram() {
        int on = builder.add(Variable.between(label(), 0, 1).costing(500, 0).asInteger(true));
        int unit = offer(100, 10);
        demand(40, unit, offer(100, 30));
        builder.add(Sum.of(unit).plus(-100, on).atMost(0, label()));
        Solution solution = solve();
        check(solution.values(), 1, 40, 0);
        check(solution.duals(), 10, 0);
        assertThat(solution.objective()).isCloseTo(900, within(1e-9));
    }

    @Test
    void wholeNumbersWithQuadraticCosts() {
        // On, the unit gives 20 MW for 190 + 200 and saves 400. That is 10 better, which coarse tangents would not
        // tell.
        int on = builder.add(Variable.between(label(), 0, 1).costing(190, 0).asInteger(true));
        int unit = curve(0, 300, 0, 0.5);
        demand(50, unit, offer(100, 20));
        builder.add(Sum.of(unit).plus(-300, on).atMost(0, label()));
        check(solve().values(), 1, 20, 30);
        builder.addCost(20, Sum.of(on));
        check(solve().values(), 0, 0, 50);
    }

    @Test
    void aWholeNumberWithATieWeightStaysLowWhereThatIsFree() {
        int needed = builder.add(Variable.between(label(), 0, 1).asInteger(true).sharingTies(1, 0));
        int idle = builder.add(Variable.between(label(), 0, 1).asInteger(true).sharingTies(5, 0));
        int cheap = offer(10, 1);
        demand(10, cheap, offer(20, 2));
        builder.add(Sum.of(cheap).plus(-10, needed).plus(-10, idle).atMost(0, label()));
        check(solve().values(), 1, 0, 10, 0);
    }

    @Test
    void infeasibleIsNotMistakenForUnbounded() {
        demand(0, curve(0, FREE, 1, 0), curve(-FREE, 0, 2, 0));
        assertThat(solve().ending()).isEqualTo(Ending.UNBOUNDED);
        demand(20, offer(10, 1));
        assertThat(solve().ending()).isEqualTo(Ending.INFEASIBLE);
    }

    @Test
    void aProgramMayLackColumns() {
        demand(0);
        check(solve().duals(), 0);
        demand(1);
        assertThat(solve().ending()).isEqualTo(Ending.INFEASIBLE);
    }

    @Test
    void aProgramMayLackRows() {
        offer(10, -1);
        curve(-10, 10, 4, 1);
        builder.add(Variable.between(label(), 0, 10).sharingTies(1, 3));
        check(solve().values(), 10, -2, 3);
    }

    @Test
    void numbersThatAreNotFiniteNeverReachASolver() {
        assertThatThrownBy(() -> offer(10, Double.NaN)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> demand(Double.NaN, offer(1, 1))).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void theCheckOfOptimalityRejectsWrongValuesAndWrongDuals() {
        demand(120, offer(100, 10), offer(100, 30));
        Program program = builder.build("test");
        Basis unused = new Basis(new boolean[2], new boolean[1]);
        BiFunction<double[], Double, Label> fault = (values, dual) -> Optimality.firstFault(
                program, Transpose.of(program), new Point(values, new double[] {dual}, unused), 1e-4);
        assertThat(fault.apply(new double[] {100, 20}, 30.0)).isNull();
        assertThat(fault.apply(new double[] {100, 20}, 29.99)).hasToString("x(e1)");
        assertThat(fault.apply(new double[] {99, 21}, 30.0)).hasToString("x(e0)");
        assertThat(fault.apply(new double[] {100, 20.01}, 30.0)).hasToString("x(e2)");
        assertThat(fault.apply(new double[] {100, 20}, Double.NaN)).isNotNull();
    }
}
