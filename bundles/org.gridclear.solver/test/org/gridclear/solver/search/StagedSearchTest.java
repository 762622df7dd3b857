package org.gridclear.solver.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Constraint;
import org.gridclear.program.Family;
import org.gridclear.program.Label;
import org.gridclear.program.Program;
import org.gridclear.program.Sum;
import org.gridclear.program.Variable;
import org.gridclear.solver.BackEnd;
import org.gridclear.solver.Ending;
import org.gridclear.solver.Solution;
import org.gridclear.solver.Solver;
import org.gridclear.solver.SolverSettings;
import org.gridclear.solver.backend.Algorithms;
import org.gridclear.solver.backend.Basis;
import org.gridclear.solver.backend.ClpAndScip;
import org.gridclear.solver.backend.Highs;
import org.gridclear.solver.backend.Incumbent;
import org.gridclear.solver.backend.Simplex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The reference is the back end's own search on the program as it was stated. */
class StagedSearchTest {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    private static final Family FAMILY = new Family("y", "For a test.");

    /** Notes which searches are asked for, and the most columns of a linear program. */
    private static final class Watched implements Algorithms {
        private final Algorithms watched;
        private int searches;
        private int explorations;
        private int widest;

        Watched(Algorithms watched) {
            this.watched = watched;
        }

        @Override
        public Simplex load(Program program, @Nullable Basis start) {
            widest = Math.max(widest, program.columns().size());
            return watched.load(program, start);
        }

        @Override
        public Simplex loadForTrials(Program program) {
            widest = Math.max(widest, program.columns().size());
            return watched.loadForTrials(program);
        }

        @Override
        public Incumbent search(Program program, double[] start, double gap, double seconds) {
            searches++;
            return watched.search(program, start, gap, seconds);
        }

        @Override
        public Incumbent explore(Program program, double[] start, double gap, double lowEnough, double seconds) {
            explorations++;
            return watched.explore(program, start, gap, lowEnough, seconds);
        }
    }

    private static double plain(Program program, double gap) {
        return program.objectiveAt(
                new Highs().search(program, new double[0], gap, NO_LIMIT).values());
    }

    /** Checks the outcome against the cost of some solution, which no bound may pass. */
    private static Watched search(Program program, Algorithms algorithms, double gap, double known) {
        Watched watched = new Watched(algorithms);
        Incumbent found = StagedSearch.of(program, watched, gap, NO_LIMIT);
        double[] values = found.values();
        assertThat(found.ending()).isEqualTo(Ending.OPTIMAL);
        for (Constraint row : program.rows()) {
            assertThat(row.activity(values)).isBetween(row.lower() - 1e-5, row.upper() + 1e-5);
        }
        for (int j = 0; j < values.length; j++) {
            Variable column = program.columns().get(j);
            assertThat(column.integer() ? Math.rint(values[j]) : values[j])
                    .isCloseTo(values[j], within(1e-5))
                    .isBetween(column.lower() - 1e-5, column.upper() + 1e-5);
        }
        assertThat(found.bound()).isLessThan(known + 1e-4);
        assertThat(program.objectiveAt(values) * (1 - gap)).isLessThan(found.bound() + 1e-4);
        return watched;
    }

    @Test
    void aFewNodesFindTheOptimumOfSmallPrograms() {
        int searches = 0;
        for (int seed = 1; seed <= 12; seed++) {
            Program program = SeededFleet.of(seed, 3, 4);
            searches += search(program, new Highs(), 0, plain(program, 0)).searches;
        }
        assertThat(searches).isLessThan(4);
    }

    /** With so many more whole numbers and rows that do not matter, to get the treatment of a large program. */
    private static Program padded(Program program, int count) {
        List<Variable> columns = new ArrayList<>(program.columns());
        List<Constraint> rows = new ArrayList<>(program.rows());
        for (int k = 0; k < count; k++) {
            Label label = new Label(FAMILY, "idle" + k, 0, null, 1);
            rows.add(Sum.of(columns.size()).atMost(1, label));
            columns.add(Variable.between(label, 0, 1).costing(1, 0).asInteger(true));
        }
        return new Program(program.name(), columns, rows, 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {600, 12_000})
    void eachStageEndsTheSearchAtSomeGap(int padding) {
        Program fleet = SeededFleet.of(2, 4, 12);
        Program program = padded(fleet, padding);
        double best = plain(fleet, 0);
        Watched loose = search(program, new Highs(), 0.2, best);
        assertThat(loose.explorations + loose.searches).isZero();
        double bound = StagedSearch.of(program, new Highs(), 0.2, NO_LIMIT).bound();
        Watched narrow = search(program, new Highs(), 1.5 * (1 - bound / best), best);
        assertThat(narrow.explorations).isPositive();
        assertThat(narrow.searches).isZero();
        assertThat(search(program, new Highs(), 0, best).searches).isOne();
        assertThat(search(program, new ClpAndScip(), 0.2, best).searches).isZero();
    }

    @ParameterizedTest
    @EnumSource(names = {"HIGHS", "CLP"})
    void theCoreOfALargeFleetComesNearItsRelaxationFromBelow(BackEnd backEnd) {
        Program program = SeededFleet.of(5, 240, 5);
        Program lifted = Lifting.of(program);
        double relaxation;
        try (Simplex simplex = new Highs().load(lifted, null)) {
            assertThat(simplex.solve(NO_LIMIT)).isEqualTo(Ending.OPTIMAL);
            relaxation = lifted.objectiveAt(simplex.point().values());
        }
        Watched watched = search(program, backEnd == BackEnd.CLP ? new ClpAndScip() : new Highs(), 0.01, relaxation);
        assertThat(watched.widest).isLessThan(program.columns().size() / 2);
        assertThat(watched.explorations + watched.searches).isZero();
    }

    @Test
    void aLargeFleetThatCannotMeetItsLoadIsInfeasible() {
        Program fleet = SeededFleet.of(6, 200, 2);
        List<Constraint> rows = fleet.rows().stream()
                .map(row -> row.priceWeight() > 0 ? row.within(1e6, 1e6) : row)
                .toList();
        assertThat(StagedSearch.of(new Program("short", fleet.columns(), rows, 0), new Highs(), 0.01, NO_LIMIT)
                        .ending())
                .isEqualTo(Ending.INFEASIBLE);
    }

    @ParameterizedTest
    @CsvSource({"HIGHS,true", "HIGHS,false", "CLP,true", "CLP,false"})
    void aSearchWithoutWholeNumbersLeavesNoGap(BackEnd backEnd, boolean plain) {
        Variable only = Variable.between(Label.of(FAMILY, "x"), 0, 9).costing(5, 0);
        Program program = new Program("linear", List.of(only), List.of(Sum.of(0).atLeast(3, only.label())), 0);
        Solution found = new Solver(new SolverSettings(backEnd, plain, 0, NO_LIMIT)).decide(program);
        assertThat(found.objective()).isCloseTo(15, within(1e-9));
        assertThat(found.gap()).isZero();
    }

    @Test
    void aProgramWithoutAnOptimumGetsItsVerdict() {
        Program fleet = padded(SeededFleet.of(4, 3, 6), 600);
        Solver solver = new Solver(new SolverSettings(BackEnd.HIGHS, false, 0.01, NO_LIMIT));
        for (double on : new double[] {0.5, 2}) {
            List<Constraint> rows = new ArrayList<>(fleet.rows());
            rows.add(Sum.of(3).equalTo(on, Label.of(FAMILY, "impossible")));
            assertThat(solver.solve(new Program("none", fleet.columns(), rows, 0))
                            .ending())
                    .isEqualTo(Ending.INFEASIBLE);
        }
        List<Variable> columns = new ArrayList<>(fleet.columns());
        columns.add(Variable.between(Label.of(FAMILY, "gain"), 0, NO_LIMIT).costing(-1, 0));
        assertThat(solver.solve(new Program("endless", columns, fleet.rows(), 0))
                        .ending())
                .isEqualTo(Ending.UNBOUNDED);
        assertThat(StagedSearch.of(fleet, new Highs(), 0.01, 1e-9).ending()).isEqualTo(Ending.STOPPED);
    }
}
