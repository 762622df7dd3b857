package org.gridclear.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.gridclear.program.Constraint;
import org.gridclear.program.Label;
import org.gridclear.program.Program;
import org.gridclear.program.Transpose;
import org.gridclear.program.Variable;
import org.gridclear.solver.backend.Algorithms;
import org.gridclear.solver.backend.Basis;
import org.gridclear.solver.backend.ClpAndScip;
import org.gridclear.solver.backend.Deadline;
import org.gridclear.solver.backend.Highs;
import org.gridclear.solver.backend.Incumbent;
import org.gridclear.solver.backend.Point;
import org.gridclear.solver.backend.SmallFirst;
import org.gridclear.solver.twostage.FoldedRules;

/**
 * Solves programs. A solution is checked against the conditions of optimality, and follows the program's rules for
 * ties and prices, so it does not depend on the back end or on earlier solves. Safe for use by several threads.
 */
public final class Solver {
    /** The release of OR-Tools in use. */
    public static final String OR_TOOLS = Algorithms.OR_TOOLS;

    private static final double CHECKED = 1e-4;
    private static final double GREATEST_SCALE = 1024;

    private final SolverSettings settings;
    private final Algorithms algorithms;
    private final Optimiser optimiser;
    private final Threads threads;

    /** Loads the back end, which takes a moment the first time. Throws {@link SolverException} if it does not load. */
    public Solver(SolverSettings settings) {
        this(settings, load(settings.backEnd()), Threads.ONE);
    }

    private Solver(SolverSettings settings, Algorithms algorithms, Threads threads) {
        this.settings = settings;
        this.algorithms = algorithms;
        this.threads = threads;
        boolean smallFirst = algorithms instanceof Highs && !settings.plain();
        optimiser = new Optimiser(smallFirst ? new SmallFirst(algorithms) : algorithms, settings.plain());
    }

    private static Algorithms load(BackEnd backEnd) {
        try {
            return backEnd == BackEnd.CLP ? new ClpAndScip() : new Highs();
        } catch (SolverException e) {
            if (backEnd != BackEnd.AUTO) {
                throw e;
            }
            return new ClpAndScip();
        }
    }

    /** The same back end, with other limits on each search. */
    public Solver limitedTo(double gap, double seconds) {
        return new Solver(new SolverSettings(backEnd(), settings.plain(), gap, seconds), algorithms, threads);
    }

    /** The same, with independent parts of a program solved on these threads. The solutions are the same. */
    public Solver on(Threads others) {
        return new Solver(settings, algorithms, others);
    }

    public SolverSettings settings() {
        return settings;
    }

    /** For searches that solve one program many times. What they find is not checked, and follows no rule for ties. */
    public Algorithms algorithms() {
        return algorithms;
    }

    /** The same with a share of the gap. */
    public Solver narrowed(double share) {
        return limitedTo(share * settings.gap(), settings.seconds());
    }

    /**
     * For one of several solves that share the time limit: the same with a share of the time that is left.
     *
     * @param start when the first began, as {@link System#nanoTime} gave it
     */
    public Solver sharing(long start, double share) {
        return Double.isInfinite(settings.seconds())
                ? this
                : limitedTo(settings.gap(), share * new Deadline(start, settings.seconds()).secondsLeft());
    }

    public boolean isPlain() {
        return settings.plain();
    }

    /** The back end in use; never {@code AUTO}. */
    public BackEnd backEnd() {
        return algorithms instanceof Highs ? BackEnd.HIGHS : BackEnd.CLP;
    }

    /** Whole numbers are searched for first. Ties and prices are those of the program in which they are fixed. */
    public Solution solve(Program program) {
        if (!program.hasIntegers()) {
            return reducedFirst(program, settings.seconds());
        }
        Solution found = decide(program);
        return found.ending().hasSolution() ? settle(program, found) : found;
    }

    /** The values that a search over whole numbers finds, without duals and without the rule for continuous ties. */
    public Solution decide(Program program) {
        Incumbent best = anyIncumbent(program);
        if (!best.ending().hasSolution()) {
            return Solution.none(best.ending() == Ending.UNBOUNDED ? unboundedOrInfeasible(program) : best.ending());
        }
        double objective = program.objectiveAt(best.values());
        return new Solution(
                best.ending(),
                objective,
                IntegerSearch.gap(objective, best.bound()),
                best.values(),
                new double[0],
                new double[0]);
    }

    private Incumbent anyIncumbent(Program program) {
        long start = System.nanoTime();
        for (Shortcut shortcut : optimiser.shortcuts()) {
            Incumbent found = shortcut.incumbent(program, algorithms, sharing(start, 1).settings);
            if (found != null) {
                return found;
            }
        }
        return new IntegerSearch(algorithms, sharing(start, 1).settings).best(program);
    }

    /** Whether values and duals meet the conditions of optimality of a program without whole numbers. */
    public static boolean isOptimal(Program program, double[] values, double[] duals) {
        Point point = new Point(values, duals, new Basis(new boolean[0], new boolean[0]));
        return Optimality.firstFault(program, Transpose.of(program), point, CHECKED) == null;
    }

    /**
     * As {@link #solve}, but without duals or the rule for ties, and by a dive before any search. That is much quicker
     * where the relaxation is tight.
     *
     * @param size the gap counts against this where the objective is smaller, as for one part of a larger whole
     */
    public Solution solveByDiving(Program program, double size) {
        if (!program.hasIntegers() || program.hasQuadraticCosts() || settings.plain()) {
            return solve(program);
        }
        long start = System.nanoTime();
        Incumbent dived = Dive.of(program, algorithms, settings);
        double left = Math.max(1e-9, settings.seconds() - (System.nanoTime() - start) / 1e9);
        if (!dived.ending().hasSolution()) {
            return limitedTo(settings.gap(), left).solve(program);
        }
        return limitedTo(settings.gap(), left).solveFrom(program, dived.values(), dived.bound(), size);
    }

    /** As {@link #solveByDiving}, from a solution and a bound. If those meet the gap, they come back as they are. */
    public Solution solveFrom(Program program, double[] values, double bound, double size) {
        double objective = program.objectiveAt(values);
        double gap = IntegerSearch.gap(objective, bound);
        double allowed = settings.gap() * Math.max(1, size / Math.max(1, Math.abs(objective)));
        if (gap <= allowed) {
            return new Solution(Ending.OPTIMAL, objective, gap, values, new double[0], new double[0]);
        }
        if (program.hasQuadraticCosts()) {
            return solve(program);
        }
        Incumbent full = algorithms.search(program, values, allowed, settings.seconds());
        if (!full.ending().hasSolution()) {
            return new Solution(Ending.FEASIBLE, objective, gap, values, new double[0], new double[0]);
        }
        objective = program.objectiveAt(full.values());
        gap = IntegerSearch.gap(objective, Math.max(bound, full.bound()));
        return settle(
                program, new Solution(full.ending(), objective, gap, full.values(), new double[0], new double[0]));
    }

    /** Completes what {@link #decide} found. */
    public Solution settle(Program program, Solution found) {
        Solution fixed =
                reducedFirst(IntegerSearch.fixing(program, found.values(), column -> true), Double.POSITIVE_INFINITY);
        if (fixed.ending() != Ending.OPTIMAL) {
            throw new SolverException("the whole numbers found for " + program.name() + " do not give a solution");
        }
        double bound = found.objective() - found.gap() * Math.max(1, Math.abs(found.objective()));
        return new Solution(
                found.ending(),
                fixed.objective(),
                IntegerSearch.gap(fixed.objective(), bound),
                fixed.values(),
                fixed.duals(),
                fixed.reducedCosts());
    }

    /** Fixed columns, and rows that are mere bounds, would make every basis look degenerate to the rules. */
    private Solution reducedFirst(Program program, double seconds) {
        Reduction reduction = Reduction.of(program);
        Solution solution = continuous(reduction.program(), seconds);
        if (!solution.ending().hasSolution()) {
            return solution;
        }
        double[] values = reduction.values(solution.values());
        Transpose matrix = Transpose.of(program);
        double[] duals = reduction.duals(solution.duals(), values, matrix);
        return new Solution(
                Ending.OPTIMAL,
                program.objectiveAt(values),
                0,
                values,
                duals,
                Optimality.reducedCosts(program, matrix, values, duals));
    }

    /** Values and duals alone. */
    private Solution continuous(Program original, double seconds) {
        double scale = scaleOf(original);
        Solution solution = blockByBlock(scale == 1 ? original : scaled(original, scale), seconds);
        double[] duals = solution.duals();
        Arrays.setAll(duals, i -> duals[i] / scale);
        return solution;
    }

    /** The rules for ties and prices have no time limit, so they wait until every block has an optimum. */
    private Solution blockByBlock(Program program, double seconds) {
        Deadline deadline = Deadline.after(seconds);
        List<Block> blocks = settings.plain() ? List.of(Block.whole(program)) : Block.split(program);
        List<Transpose> matrices =
                blocks.stream().map(block -> Transpose.of(block.program())).toList();
        List<ContinuousSolve.Answer> answers =
                threads.map(blocks.size(), b -> optimiser.optimum(blocks.get(b).program(), matrices.get(b), deadline));
        for (Ending ending : List.of(Ending.INFEASIBLE, Ending.STOPPED, Ending.UNBOUNDED)) {
            if (answers.stream().anyMatch(answer -> answer.ending() == ending)) {
                return Solution.none(ending == Ending.UNBOUNDED ? unboundedOrInfeasible(program) : ending);
            }
        }
        List<Point> parts = threads.map(
                blocks.size(),
                b -> byRules(
                        blocks.get(b).program(),
                        matrices.get(b),
                        Objects.requireNonNull(answers.get(b).point())));
        double[] values = new double[program.columns().size()];
        double[] duals = new double[program.rows().size()];
        for (int b = 0; b < blocks.size(); b++) {
            blocks.get(b).place(parts.get(b), values, duals);
        }
        return new Solution(Ending.OPTIMAL, Double.NaN, 0, values, duals, new double[0]);
    }

    private Point byRules(Program program, Transpose matrix, Point optimum) {
        FoldedRules folded = settings.plain() ? null : FoldedRules.of(program, optimum);
        double[] values = folded == null
                ? Ties.settle(program, matrix, optimum, optimiser)
                : folded.ties((part, point) -> Ties.settle(part, Transpose.of(part), point, optimiser), algorithms);
        double[] duals = folded == null
                ? Prices.settle(program, matrix, optimum, optimiser)
                : folded.prices((part, point) -> Prices.settle(part, Transpose.of(part), point, optimiser));
        Point settled = new Point(values, duals, optimum.basis());
        Label fault = Optimality.firstFault(program, matrix, settled, CHECKED);
        if (fault != null) {
            throw new SolverException("the solution of " + program.name() + " is not optimal at " + fault);
        }
        return settled;
    }

    /**
     * The costs of an unlikely scenario or a short period are small, and would drown in the back end's tolerance.
     * Their prices weigh as much more, which gives the factor. It is a power of two, so nothing is rounded.
     */
    private static double scaleOf(Program program) {
        double heaviest = 1;
        for (Constraint row : program.rows()) {
            heaviest = Math.max(heaviest, row.priceWeight());
        }
        return Math.min(GREATEST_SCALE, Math.scalb(1.0, Math.getExponent(heaviest)));
    }

    private static Program scaled(Program program, double scale) {
        return new Program(
                program.name(),
                program.columns().stream()
                        .map(column -> column.costing(scale * column.cost(), scale * column.quadratic()))
                        .toList(),
                program.rows().stream()
                        .map(row -> row.priced(row.priceWeight() / scale, scale * row.priceOrigin()))
                        .toList(),
                scale * program.constant());
    }

    private Ending unboundedOrInfeasible(Program program) {
        List<Variable> free =
                program.columns().stream().map(column -> column.costing(0, 0)).toList();
        Program feasibility = new Program(program.name(), free, program.rows(), 0);
        Ending ending = program.hasIntegers()
                ? algorithms
                        .search(feasibility, new double[0], 0, settings.seconds())
                        .ending()
                : ContinuousSolve.of(feasibility, algorithms, null, settings.seconds())
                        .ending();
        return ending.hasSolution() ? Ending.UNBOUNDED : ending;
    }
}
