package org.gridclear.solver.twostage;

import java.util.ArrayList;
import java.util.List;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.ProgramBuilder;
import org.gridclear.program.Variable;

/** The program of one block once the first stage is decided. Most rows that tied the two are then mere bounds. */
final class Aftermath {
    private static final double ROUNDING = 1e-6;

    private Aftermath() {}

    /** The first stage has added {@code taken} to the rows. It keeps all columns. */
    static Program of(Shape shape, Block block, double[] taken) {
        int width = block.columns().length;
        double[] lower = block.lower().clone();
        double[] upper = block.upper().clone();
        List<Constraint> rows = new ArrayList<>();
        for (int i = 0; i < taken.length; i++) {
            Constraint row = shape.own().rows().get(i).within(lower[width + i] - taken[i], upper[width + i] - taken[i]);
            int j = row.columns()[0];
            double one = row.lower() / row.coefficients()[0];
            double other = row.upper() / row.coefficients()[0];
            double least = Math.max(lower[j], Math.min(one, other));
            double most = Math.min(upper[j], Math.max(one, other));
            if (row.columns().length > 1 || shape.own().columns().get(j).integer() || least > most + ROUNDING) {
                rows.add(row);
            } else {
                upper[j] = Math.max(lower[j], most);
                lower[j] = Math.min(upper[j], least);
            }
        }
        ProgramBuilder builder = new ProgramBuilder();
        for (int j = 0; j < width; j++) {
            Variable column = shape.own().columns().get(j);
            builder.add(column.within(lower[j], upper[j]).costing(shape.weight(block) * column.cost(), 0));
        }
        rows.stream().filter(row -> !builder.implies(row)).forEach(builder::add);
        return builder.build(shape.own().name());
    }
}
