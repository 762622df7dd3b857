package org.gridclear.solver.twostage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.Variable;
import org.gridclear.solver.backend.Basis;
import org.gridclear.solver.backend.Point;

/**
 * A program in which each group of blocks is one block, and that has no measures. It is a relaxation: the means of any
 * solution solve it at the same cost.
 */
final class Fold {
    private final Program whole;
    private final List<Group> groups;
    private final int[] firstColumns;
    private final int[] firstRows;
    /** For each column of the whole program the one that stands for it, or -1. */
    private final int[] places;

    private final Program program;

    Fold(Stages stages, List<Group> groups) {
        this.groups = groups;
        whole = stages.program();
        firstColumns = stages.firstColumns();
        firstRows = stages.firstRows();
        places = new int[whole.columns().size()];
        Arrays.fill(places, -1);
        List<Variable> columns = new ArrayList<>();
        for (int j : firstColumns) {
            places[j] = columns.size();
            columns.add(whole.columns().get(j));
        }
        List<Constraint> rows = new ArrayList<>();
        IntStream.of(firstRows).forEach(i -> rows.add(renumbered(i)));
        groups.forEach(group -> add(group, columns, rows));
        program = new Program(whole.name(), columns, rows, whole.constant());
    }

    private void add(Group group, List<Variable> columns, List<Constraint> rows) {
        Block model = group.model();
        double factor = group.factor();
        int width = model.columns().length;
        for (int k = 0; k < width; k++) {
            for (Block block : group.blocks()) {
                places[block.columns()[k]] = columns.size();
            }
            Variable column = whole.columns().get(model.columns()[k]);
            columns.add(column.within(group.lower(k), group.upper(k)).costing(factor * column.cost(), 0));
        }
        for (int k = 0; k < model.rows().length; k++) {
            Constraint row = renumbered(model.rows()[k]);
            rows.add(row.within(group.lower(width + k), group.upper(width + k))
                    .priced(row.priceWeight() / factor, factor * row.priceOrigin()));
        }
    }

    private Constraint renumbered(int index) {
        Constraint row = whole.rows().get(index);
        int[] columns = new int[row.columns().length];
        Arrays.setAll(columns, k -> places[row.columns()[k]]);
        return new Constraint(
                row.label(),
                columns,
                row.coefficients(),
                row.lower(),
                row.upper(),
                row.priceWeight(),
                row.priceOrigin(),
                row.defining());
    }

    Program program() {
        return program;
    }

    /** Values for the whole program, in which each block has those of its group. Measures are zero. */
    double[] spread(double[] values) {
        double[] all = new double[places.length];
        Arrays.setAll(all, j -> places[j] < 0 ? 0 : values[places[j]]);
        return all;
    }

    /** The values of the first stage among those of its program. */
    double[] first(double[] values) {
        return Arrays.copyOf(values, firstColumns.length);
    }

    /** A point of the whole program, in which the blocks of each group have one basis, as a point of this one. */
    Point folded(Point point) {
        int height = program.rows().size();
        int width = program.columns().size();
        Point folded =
                new Point(new double[width], new double[height], new Basis(new boolean[width], new boolean[height]));
        int column = 0;
        int row = 0;
        for (int j : firstColumns) {
            folded.values()[column] = point.values()[j];
            folded.basis().columns()[column++] = point.basis().columns()[j];
        }
        for (int i : firstRows) {
            folded.duals()[row] = point.duals()[i];
            folded.basis().rows()[row++] = point.basis().rows()[i];
        }
        for (Group group : groups) {
            Block model = group.model();
            for (int k = 0; k < model.columns().length; k++) {
                int place = k;
                folded.values()[column] = group.mean(block -> point.values()[block.columns()[place]]);
                folded.basis().columns()[column++] = point.basis().columns()[model.columns()[k]];
            }
            for (int i : model.rows()) {
                folded.duals()[row] = point.duals()[i] * group.factor();
                folded.basis().rows()[row++] = point.basis().rows()[i];
            }
        }
        return folded;
    }

    /** The duals of the whole program. The blocks of a group share those of its rows by their weights. */
    double[] unfolded(double[] duals) {
        double[] all = new double[whole.rows().size()];
        int row = 0;
        for (int i : firstRows) {
            all[i] = duals[row++];
        }
        for (Group group : groups) {
            for (Block block : group.blocks()) {
                for (int k = 0; k < block.rows().length; k++) {
                    all[block.rows()[k]] = duals[row + k] * (block.dearest() / group.weight());
                }
            }
            row += group.model().rows().length;
        }
        return all;
    }
}
