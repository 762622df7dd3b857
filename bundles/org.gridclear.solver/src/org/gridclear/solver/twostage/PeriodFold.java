package org.gridclear.solver.twostage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridclear.program.Constraint;
import org.gridclear.program.Label;
import org.gridclear.program.Program;
import org.gridclear.program.Sum;
import org.gridclear.program.Variable;

/**
 * A relaxation in which a few groups stand for the scenarios, with other groups in each period. A column is the mean of
 * those of its group, and is no whole number. A row within one period holds for the mean of each group, and a row across
 * periods for the mean of all. The means of any solution keep these rows at the same cost, so no solution is cheaper.
 * The columns of the first stage come first, as they are.
 */
final class PeriodFold {
    private final Program whole;
    private final Stages stages;
    private final int count;
    /** For each column of the first stage. */
    private final int[] places;

    private final List<Variable> columns = new ArrayList<>();
    private final List<Constraint> rows = new ArrayList<>();

    private PeriodFold(Stages stages, int count) {
        this.stages = stages;
        this.count = count;
        whole = stages.program();
        places = new int[whole.columns().size()];
    }

    /** With up to so many groups for each shape and period. */
    static Program of(Stages stages, List<Shape> shapes, int count) {
        PeriodFold fold = new PeriodFold(stages, count);
        fold.addFirstStage();
        shapes.forEach(fold::add);
        return new Program(fold.whole.name(), fold.columns, fold.rows, fold.whole.constant());
    }

    private void addFirstStage() {
        for (int j : stages.firstColumns()) {
            places[j] = columns.size();
            columns.add(whole.columns().get(j));
        }
        for (int i : stages.firstRows()) {
            Constraint row = whole.rows().get(i);
            rows.add(like(row, firstStageTerms(row).between(row.lower(), row.upper(), row.label())));
        }
    }

    private Sum firstStageTerms(Constraint row) {
        Sum sum = new Sum();
        for (int k = 0; k < row.columns().length; k++) {
            if (stages.ofColumn()[row.columns()[k]] == Stages.FIRST) {
                sum.plus(row.coefficients()[k], places[row.columns()[k]]);
            }
        }
        return sum;
    }

    /** With the price of the row that it stands for, by which searches tell the rows that join units. */
    private static Constraint like(Constraint model, Constraint row) {
        return row.priced(model.priceWeight(), model.priceOrigin());
    }

    private static int periodOf(Shape shape, int column) {
        return shape.own().columns().get(column).label().period();
    }

    /** The one period of a row's columns, or -1. */
    private static int periodOf(Shape shape, Constraint row) {
        int period = periodOf(shape, row.columns()[0]);
        for (int j : row.columns()) {
            if (periodOf(shape, j) != period) {
                return -1;
            }
        }
        return period;
    }

    private void add(Shape shape) {
        int width = shape.own().columns().size();
        Map<Integer, List<Integer>> varying = new HashMap<>();
        for (int p : shape.varying()) {
            int period = p < width
                    ? periodOf(shape, p)
                    : periodOf(shape, shape.own().rows().get(p - width));
            varying.computeIfAbsent(period, key -> new ArrayList<>()).add(p);
        }
        Map<Integer, List<Group>> groups = new HashMap<>();
        int[] firsts = new int[width];
        for (int j = 0; j < width; j++) {
            firsts[j] = columns.size();
            Variable column = shape.own().columns().get(j);
            for (Group group : groups.computeIfAbsent(
                    periodOf(shape, j),
                    period -> Clusters.of(shape.blocks(), varying.getOrDefault(period, List.of()), count).stream()
                            .map(Group::of)
                            .toList())) {
                columns.add(Variable.between(
                                named(column.label(), columns.size() - firsts[j]), group.lower(j), group.upper(j))
                        .costing(
                                column.cost()
                                        * group.weight()
                                        / shape.likeliest().dearest(),
                                0));
            }
        }
        Group all = Group.of(shape.blocks());
        for (int i = 0; i < shape.own().rows().size(); i++) {
            Constraint own = shape.own().rows().get(i);
            Constraint model = whole.rows().get(shape.likeliest().rows()[i]);
            int period = periodOf(shape, own);
            List<Group> holders = period < 0 ? List.of(all) : groups.get(period);
            for (int g = 0; g < holders.size(); g++) {
                Sum sum = firstStageTerms(model);
                for (int k = 0; k < own.columns().length; k++) {
                    int j = own.columns()[k];
                    List<Group> parts = groups.get(periodOf(shape, j));
                    for (int part :
                            period < 0 ? IntStream.range(0, parts.size()).toArray() : new int[] {g}) {
                        sum.plus(
                                own.coefficients()[k]
                                        * parts.get(part).weight()
                                        / holders.get(g).weight(),
                                firsts[j] + part);
                    }
                }
                Group holder = holders.get(g);
                rows.add(like(
                        model, sum.between(holder.lower(width + i), holder.upper(width + i), named(own.label(), g))));
            }
        }
    }

    private static Label named(Label label, int group) {
        return new Label(label.family(), label.element(), label.part(), "group " + (group + 1), label.period());
    }
}
