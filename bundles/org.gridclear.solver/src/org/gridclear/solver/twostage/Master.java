package org.gridclear.solver.twostage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Constraint;
import org.gridclear.program.Family;
import org.gridclear.program.Label;
import org.gridclear.program.Program;
import org.gridclear.program.Sum;
import org.gridclear.program.Variable;
import org.gridclear.solver.Ending;
import org.gridclear.solver.backend.Algorithms;
import org.gridclear.solver.backend.Basis;
import org.gridclear.solver.backend.Deadline;
import org.gridclear.solver.backend.Point;
import org.gridclear.solver.backend.Simplex;

/**
 * The first stage with some blocks in full, and cuts for the others. It writes its solutions into one point of the
 * whole program. Its columns are changes from that point, so that each solve starts at the bounds where the last ended.
 */
final class Master {
    private static final Label COST = Label.of(new Family("recourse", "The cost of some scenarios."), "");
    private static final Label CUT = Label.of(new Family("cut", "A bound on the cost of some scenarios."), "");
    private static final double FREE = Double.POSITIVE_INFINITY;
    private static final double ROUNDING = 1e-10;

    private final Stages stages;
    private final Program program;
    private final Algorithms algorithms;
    private final Deadline deadline;
    private final Point point;
    private final int firstStageSize;
    private final BitSet links = new BitSet();
    /** The places in the program of the columns and rows that are held in full, those of the first stage first. */
    private final List<Integer> columns = new ArrayList<>();

    private final List<Integer> rows = new ArrayList<>();
    private final int[] places;
    private int held;

    Master(Stages stages, List<Shape> shapes, Algorithms algorithms, Deadline deadline) {
        this.stages = stages;
        this.algorithms = algorithms;
        this.deadline = deadline;
        program = stages.program();
        places = new int[program.columns().size()];
        int height = program.rows().size();
        point = new Point(
                new double[places.length],
                new double[height],
                new Basis(new boolean[places.length], new boolean[height]));
        add(IntStream.of(stages.firstColumns()), IntStream.of(stages.firstRows()));
        firstStageSize = columns.size();
        shapes.forEach(shape -> IntStream.of(shape.links()).forEach(links::set));
    }

    private void add(IntStream moreColumns, IntStream moreRows) {
        moreColumns.forEach(j -> {
            places[j] = columns.size();
            columns.add(j);
        });
        moreRows.forEach(rows::add);
    }

    /** Takes a block in with all its columns and rows. */
    void hold(Block block) {
        add(IntStream.of(block.columns()), IntStream.of(block.rows()));
        held++;
    }

    /** How many blocks it holds. */
    int held() {
        return held;
    }

    /** Writes a solution of a block into the point. */
    void write(Block block, Recourse.Answer answer) {
        Vertex vertex = answer.vertex();
        for (int j = 0; j < block.columns().length; j++) {
            point.values()[block.columns()[j]] = answer.values()[j];
            point.basis().columns()[block.columns()[j]] = vertex.basis().columns()[j];
        }
        double weight = vertex.shape().weight(block);
        for (int i = 0; i < block.rows().length; i++) {
            point.duals()[block.rows()[i]] = weight * vertex.duals()[i];
            point.basis().rows()[block.rows()[i]] = vertex.basis().rows()[i];
        }
    }

    /** Complete once all blocks are held or written. */
    Point point() {
        stages.measure(point.values());
        stages.measures().forEach(measure -> point.basis().columns()[measure.column()] = true);
        return point;
    }

    int firstStageSize() {
        return firstStageSize;
    }

    /** The values of the first stage in the last solution. */
    double[] first() {
        double[] first = new double[firstStageSize];
        Arrays.setAll(first, k -> point.values()[columns.get(k)]);
        return first;
    }

    /** The cost in the last solution of all that it holds in full. */
    double cost() {
        double cost = 0;
        for (int j : columns) {
            cost += program.columns().get(j).cost() * point.values()[j];
        }
        return cost;
    }

    /** The greatest difference between two first stages in a column that a block holds. */
    double distance(double[] one, double[] other) {
        return links.stream()
                .mapToDouble(k -> Math.abs(one[k] - other[k]))
                .max()
                .orElse(0);
    }

    /** Solves with the costs of the blocks that it holds multiplied, as for a sample that stands for all. */
    void solveAsSample(double factor) {
        solve(List.of(), first(), FREE, factor);
    }

    /** Solves with the links within a distance of a first stage. */
    void solve(List<Bundle> bundles, double[] centre, double radius) {
        solve(bundles, centre, radius, 1);
    }

    private void solve(List<Bundle> bundles, double[] centre, double radius, double factor) {
        double[] costs = new double[columns.size()];
        for (int k = 0; k < costs.length; k++) {
            costs[k] = (k < firstStageSize ? 1 : factor)
                    * program.columns().get(columns.get(k)).cost();
        }
        for (int k = 0; k < firstStageSize; k++) {
            point.values()[columns.get(k)] = centre[k];
        }
        List<Constraint> limits = new ArrayList<>();
        rows.forEach(i -> limits.add(onChanges(program.rows().get(i))));
        List<Cut> cuts = new ArrayList<>();
        int width = costs.length;
        for (Bundle bundle : bundles) {
            if (bundle.cuts().size() == 1) {
                Sum bound = bundle.cuts().get(0).bound();
                for (int k = 0; k < bound.termCount(); k++) {
                    costs[bound.column(k)] += bound.coefficient(k);
                }
                bundle.cuts().get(0).note(true, 1);
                continue;
            }
            double level = bundle.boundAt(centre);
            for (Cut cut : bundle.cuts()) {
                Sum above = Sum.of(width)
                        .minus(cut.bound())
                        .plusConstant(cut.bound().constantPart());
                limits.add(above.atLeast(cut.bound().valueAt(centre) - level, CUT));
                cuts.add(cut);
            }
            width++;
        }
        List<Variable> changes = new ArrayList<>();
        for (int k = 0; k < width; k++) {
            changes.add(
                    k < costs.length
                            ? change(columns.get(k), links.get(k) ? radius : FREE)
                                    .costing(costs[k], 0)
                            : Variable.between(COST, -FREE, FREE).costing(1, 0));
        }
        try (Simplex simplex = algorithms.load(new Program(program.name(), changes, limits, 0), start(width, cuts))) {
            Stalled.unless(simplex.solve(deadline.secondsLeft()) == Ending.OPTIMAL);
            read(simplex.point(), cuts);
        }
    }

    private Variable change(int index, double radius) {
        Variable column = program.columns().get(index);
        double value = point.values()[index];
        return Variable.between(
                column.label(), Math.max(-radius, column.lower() - value), Math.min(radius, column.upper() - value));
    }

    private Constraint onChanges(Constraint row) {
        Sum sum = Sum.constant(row.activity(point.values()));
        for (int k = 0; k < row.columns().length; k++) {
            sum.plus(row.coefficients()[k], places[row.columns()[k]]);
        }
        return sum.between(row.lower(), row.upper(), row.label());
    }

    /** The last basis, or null if what has come and gone since leaves it the wrong size. */
    private @Nullable Basis start(int width, List<Cut> cuts) {
        Basis start = new Basis(new boolean[width], new boolean[rows.size() + cuts.size()]);
        int surplus = 0;
        for (int k = 0; k < width; k++) {
            start.columns()[k] = k >= columns.size() || point.basis().columns()[columns.get(k)];
            surplus += start.columns()[k] ? 1 : 0;
        }
        for (int k = 0; k < start.rows().length; k++) {
            start.rows()[k] = k < rows.size()
                    ? point.basis().rows()[rows.get(k)]
                    : !cuts.get(k - rows.size()).isBinding();
            surplus -= start.rows()[k] ? 0 : 1;
        }
        return surplus == 0 ? start : null;
    }

    private void read(Point solved, List<Cut> cuts) {
        for (int k = 0; k < columns.size(); k++) {
            int j = columns.get(k);
            Variable column = program.columns().get(j);
            double value = point.values()[j] + solved.values()[k];
            point.values()[j] = value - column.lower() < ROUNDING
                    ? column.lower()
                    : column.upper() - value < ROUNDING ? column.upper() : value;
            point.basis().columns()[j] = solved.basis().columns()[k];
        }
        for (int k = 0; k < rows.size(); k++) {
            point.duals()[rows.get(k)] = solved.duals()[k];
            point.basis().rows()[rows.get(k)] = solved.basis().rows()[k];
        }
        for (int k = 0; k < cuts.size(); k++) {
            cuts.get(k).note(!solved.basis().rows()[rows.size() + k], solved.duals()[rows.size() + k]);
        }
    }
}
