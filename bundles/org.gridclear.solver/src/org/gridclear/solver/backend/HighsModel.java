package org.gridclear.solver.backend;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.Transpose;
import org.gridclear.program.Variable;
import org.gridclear.solver.Ending;
import org.gridclear.solver.SolverException;

/** One program inside HiGHS. */
final class HighsModel implements Simplex {
    private static final int AT_LOWER = 0;
    private static final int BASIC = 1;
    private static final int AT_UPPER = 2;
    private static final int AT_ZERO = 3;

    private static final int OPTIMAL = 7;
    private static final int INFEASIBLE = 8;
    private static final int UNBOUNDED_OR_INFEASIBLE = 9;
    private static final int UNBOUNDED = 10;
    private static final int OBJECTIVE_BOUND = 11;
    private static final int OBJECTIVE_TARGET = 12;
    private static final int TIME_LIMIT = 13;
    private static final int ITERATION_LIMIT = 14;
    private static final int NODE_LIMIT = 16;
    private static final int SOLUTION_FEASIBLE = 2;
    private static final int FEW_CUTS = 100;
    private static final int SPARE_PIVOTS = 10_000;
    private static final int DEVEX = 1;
    private static final int STEEPEST_EDGE = 2;
    private static final int PRIMAL_IF_FEASIBLE = 0;

    private final Program program;
    private final Transpose matrix;
    private final Pointer highs = HighsLibrary.create();
    private boolean trials;
    private boolean keepsWeights;
    private int columnCount;
    private boolean warm;
    private int warmWeights = DEVEX;

    HighsModel(Program program, boolean withIntegers) {
        this.program = program;
        matrix = Transpose.of(program);
        List<Variable> columns = program.columns();
        columnCount = columns.size();
        int[] integrality = new int[columnCount];
        Arrays.setAll(integrality, j -> withIntegers && columns.get(j).integer() ? 1 : 0);
        check(HighsLibrary.setBoolOptionValue(highs, "output_flag", 0));
        check(HighsLibrary.setIntOptionValue(highs, "threads", 1));
        check(HighsLibrary.setDoubleOptionValue(highs, "small_matrix_value", 1e-12));
        check(HighsLibrary.passMip(
                highs,
                columnCount,
                program.rows().size(),
                matrix.row().length,
                HighsLibrary.BY_COLUMN,
                HighsLibrary.MINIMISE,
                program.constant(),
                each(columns, Variable::cost),
                each(columns, Variable::lower),
                each(columns, Variable::upper),
                each(program.rows(), Constraint::lower),
                each(program.rows(), Constraint::upper),
                matrix.start(),
                matrix.row(),
                matrix.coefficient(),
                integrality));
    }

    private static <T> double[] each(List<T> items, ToDoubleFunction<T> figure) {
        double[] figures = new double[items.size()];
        for (int k = 0; k < figures.length; k++) {
            figures[k] = figure.applyAsDouble(items.get(k));
        }
        return figures;
    }

    private void check(int status) {
        if (status == HighsLibrary.ERROR) {
            throw new SolverException("HiGHS refused the program " + program.name());
        }
    }

    void startFrom(Basis basis) {
        int[] columns = new int[columnCount];
        int[] rows = new int[program.rows().size()];
        for (int j = 0; j < columns.length; j++) {
            Variable column = program.columns().get(j);
            columns[j] = basis.columns()[j] ? BASIC : nearestZero(column.lower(), column.upper());
        }
        for (int i = 0; i < rows.length; i++) {
            Constraint row = program.rows().get(i);
            rows[i] = basis.rows()[i] ? BASIC : nearestZero(row.lower(), row.upper());
        }
        check(HighsLibrary.setBasis(highs, columns, rows));
        markWarm();
    }

    /** Steepest-edge weights cost one solve for each row whenever the basis is not one of slacks. */
    private void markWarm() {
        warm = true;
        check(HighsLibrary.setIntOptionValue(highs, "simplex_dual_edge_weight_strategy", warmWeights));
    }

    @Override
    public void expectDenseRows() {
        warmWeights = STEEPEST_EDGE;
        check(HighsLibrary.setIntOptionValue(highs, "simplex_dual_edge_weight_strategy", warmWeights));
        check(HighsLibrary.setIntOptionValue(highs, "simplex_scale_strategy", 0));
    }

    private static int nearestZero(double lower, double upper) {
        if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
            return AT_ZERO;
        }
        return Math.abs(lower) <= Math.abs(upper) ? AT_LOWER : AT_UPPER;
    }

    @Override
    public void addCopies(List<ColumnChange> copies) {
        int[] start = new int[copies.size() + 1];
        for (int k = 0; k < copies.size(); k++) {
            int source = copies.get(k).column();
            start[k + 1] = start[k] + matrix.start()[source + 1] - matrix.start()[source];
        }
        int[] index = new int[start[copies.size()]];
        double[] value = new double[index.length];
        for (int k = 0; k < copies.size(); k++) {
            int from = matrix.start()[copies.get(k).column()];
            System.arraycopy(matrix.row(), from, index, start[k], start[k + 1] - start[k]);
            System.arraycopy(matrix.coefficient(), from, value, start[k], start[k + 1] - start[k]);
        }
        check(HighsLibrary.addCols(
                highs,
                copies.size(),
                each(copies, ColumnChange::cost),
                each(copies, ColumnChange::lower),
                each(copies, ColumnChange::upper),
                index.length,
                start,
                index,
                value));
        columnCount += copies.size();
    }

    @Override
    public void changeBounds(List<ColumnChange> changes) {
        check(HighsLibrary.changeColsBoundsBySet(
                highs,
                changes.size(),
                changes.stream().mapToInt(ColumnChange::column).toArray(),
                each(changes, ColumnChange::lower),
                each(changes, ColumnChange::upper)));
    }

    @Override
    public void changeCosts(int[] columns, double[] costs) {
        check(HighsLibrary.changeColsCostBySet(highs, columns.length, columns, costs));
        check(HighsLibrary.setIntOptionValue(highs, "simplex_strategy", PRIMAL_IF_FEASIBLE));
    }

    @Override
    public void changeRows(int[] rows, double[] lower, double[] upper) {
        check(HighsLibrary.changeRowsBoundsBySet(highs, rows.length, rows, lower, upper));
    }

    @Override
    public void changeCoefficient(int row, int column, double coefficient) {
        check(HighsLibrary.changeCoeff(highs, row, column, coefficient));
    }

    @Override
    public void giveUpAbove(double objective) {
        check(HighsLibrary.setDoubleOptionValue(highs, "objective_bound", objective));
    }

    @Override
    public Runnable bookmark() {
        int[] columns = new int[columnCount];
        int[] rows = new int[program.rows().size()];
        check(HighsLibrary.getBasis(highs, columns, rows));
        return () -> check(HighsLibrary.setBasis(highs, columns, rows));
    }

    @Override
    public Ending solve(double seconds) {
        Deadline deadline = Deadline.after(seconds);
        Ending ending = warm || trials ? run(seconds) : runCold(deadline);
        if (warm && !trials && (ending == Ending.INFEASIBLE || ending == Ending.UNBOUNDED)) {
            // Such a verdict cannot be audited, so it stands only if a start from nothing agrees.
            ending = null;
        }
        // The simplex method can lose its way on a badly scaled network. A fresh start, or another method, may not.
        for (String method : List.of("simplex", "ipm")) {
            if (ending == null) {
                check(HighsLibrary.clearSolver(highs));
                check(HighsLibrary.setStringOptionValue(highs, "solver", method));
                ending = run(deadline.secondsLeft());
                check(HighsLibrary.setStringOptionValue(highs, "solver", "simplex"));
            }
        }
        if (!keepsWeights) {
            markWarm();
        }
        return decided(ending);
    }

    /**
     * From nothing, the simplex method calls some feasible networks infeasible, and can circle at the optimum of one whose
     * offers are all tied. The network's own basis then gets a turn.
     */
    private @Nullable Ending runCold(Deadline deadline) {
        Basis network = columnCount == program.columns().size() ? Basis.hintedBy(program) : null;
        if (network == null) {
            return run(deadline.secondsLeft());
        }
        check(HighsLibrary.setIntOptionValue(
                highs, "simplex_iteration_limit", SPARE_PIVOTS + program.rows().size()));
        Ending ending = run(deadline.secondsLeft());
        check(HighsLibrary.setIntOptionValue(highs, "simplex_iteration_limit", Integer.MAX_VALUE));
        boolean doubtful = ending == Ending.INFEASIBLE || ending == Ending.UNBOUNDED;
        if (!doubtful && HighsLibrary.getModelStatus(highs) != ITERATION_LIMIT) {
            return ending;
        }
        check(HighsLibrary.clearSolver(highs));
        startFrom(network);
        return run(deadline.secondsLeft());
    }

    /**
     * Without presolve, the steepest-edge weights of the first solve serve all later ones. Only a network gains more from
     * presolve than that.
     */
    void expectTrials() {
        trials = true;
        keepsWeights = program.rows().stream().noneMatch(Constraint::defining);
        check(HighsLibrary.setStringOptionValue(highs, "presolve", keepsWeights ? "off" : "choose"));
    }

    /** Leaves a search its cuts and its rounding of the root. Its nodes and other heuristics find little for their time. */
    void stayAtRoot(double lowEnough) {
        check(HighsLibrary.setDoubleOptionValue(highs, "objective_target", lowEnough));
        check(HighsLibrary.setIntOptionValue(highs, "mip_max_nodes", 1));
        check(HighsLibrary.setIntOptionValue(highs, "mip_pscost_minreliable", 0));
        check(HighsLibrary.setIntOptionValue(highs, "mip_pool_soft_limit", FEW_CUTS));
        for (String option : List.of(
                "mip_allow_restart",
                "mip_heuristic_run_feasibility_jump",
                "mip_heuristic_run_root_reduced_cost",
                "mip_heuristic_run_rins")) {
            check(HighsLibrary.setBoolOptionValue(highs, option, 0));
        }
    }

    Incumbent search(double[] start, double gap, double seconds) {
        if (start.length > 0) {
            HighsLibrary.setSparseSolution(
                    highs, start.length, IntStream.range(0, start.length).toArray(), start);
            check(HighsLibrary.setBoolOptionValue(highs, "mip_heuristic_run_feasibility_jump", 0));
        }
        check(HighsLibrary.setDoubleOptionValue(highs, "mip_rel_gap", gap));
        Ending ending = decided(run(seconds));
        int[] state = new int[1];
        HighsLibrary.getIntInfoValue(highs, "primal_solution_status", state);
        if (ending == Ending.STOPPED && state[0] == SOLUTION_FEASIBLE) {
            ending = Ending.FEASIBLE;
        }
        if (!ending.hasSolution()) {
            return Incumbent.none(ending);
        }
        double[] values = new double[columnCount];
        double[] unused = new double[program.rows().size()];
        check(HighsLibrary.getSolution(highs, values, new double[columnCount], unused, unused.clone()));
        if (!program.hasIntegers()) {
            // HiGHS then solves a linear program, and leaves the bound of a search at 0.
            return new Incumbent(
                    ending, values, ending == Ending.OPTIMAL ? program.objectiveAt(values) : Double.NEGATIVE_INFINITY);
        }
        double[] bound = new double[1];
        check(HighsLibrary.getDoubleInfoValue(highs, "mip_dual_bound", bound));
        return new Incumbent(ending, values, bound[0]);
    }

    private Ending decided(@Nullable Ending ending) {
        if (ending == null) {
            throw new SolverException("HiGHS could not solve " + program.name() + " (status "
                    + HighsLibrary.getModelStatus(highs) + "); try --solver clp");
        }
        return ending;
    }

    private @Nullable Ending run(double seconds) {
        check(HighsLibrary.zeroAllClocks(highs));
        check(HighsLibrary.setDoubleOptionValue(highs, "time_limit", seconds));
        HighsLibrary.run(highs);
        return switch (HighsLibrary.getModelStatus(highs)) {
            case OPTIMAL -> Ending.OPTIMAL;
            case INFEASIBLE -> Ending.INFEASIBLE;
            case UNBOUNDED, UNBOUNDED_OR_INFEASIBLE -> Ending.UNBOUNDED;
            case TIME_LIMIT, OBJECTIVE_BOUND, OBJECTIVE_TARGET, NODE_LIMIT -> Ending.STOPPED;
            default -> null;
        };
    }

    @Override
    public Point point() {
        int rowCount = program.rows().size();
        double[] values = new double[columnCount];
        double[] duals = new double[rowCount];
        int[] columns = new int[columnCount];
        int[] rows = new int[rowCount];
        check(HighsLibrary.getSolution(highs, values, new double[columnCount], new double[rowCount], duals));
        check(HighsLibrary.getBasis(highs, columns, rows));
        return new Point(values, duals, new Basis(basic(columns), basic(rows)));
    }

    private static boolean[] basic(int[] states) {
        boolean[] basic = new boolean[states.length];
        for (int k = 0; k < states.length; k++) {
            basic[k] = states[k] == BASIC;
        }
        return basic;
    }

    @Override
    public void close() {
        HighsLibrary.destroy(highs);
    }
}
