package org.gridclear.solver.twostage;

import java.util.List;
import org.gridclear.program.Program;

/**
 * A part of one scenario that stands alone once the first stage is decided. Its positions are its columns and then its
 * rows. Blocks are equal only to themselves.
 */
final class Block {
    private final int scenario;
    private final int[] columns;
    private final int[] rows;
    private final double[] lower;
    private final double[] upper;
    private final double dearest;

    Block(Program program, int scenario, int[] columns, int[] rows) {
        this.scenario = scenario;
        this.columns = columns;
        this.rows = rows;
        lower = new double[columns.length + rows.length];
        upper = new double[lower.length];
        double most = 0;
        for (int j = 0; j < columns.length; j++) {
            lower[j] = program.columns().get(columns[j]).lower();
            upper[j] = program.columns().get(columns[j]).upper();
            most = Math.max(most, Math.abs(program.columns().get(columns[j]).cost()));
        }
        for (int i = 0; i < rows.length; i++) {
            lower[columns.length + i] = program.rows().get(rows[i]).lower();
            upper[columns.length + i] = program.rows().get(rows[i]).upper();
        }
        dearest = most == 0 ? 1 : most;
    }

    int scenario() {
        return scenario;
    }

    /** Their places in the program. */
    int[] columns() {
        return columns;
    }

    int[] rows() {
        return rows;
    }

    /** For each position. */
    double[] lower() {
        return lower;
    }

    double[] upper() {
        return upper;
    }

    /** Puts values of its columns among those of the whole program. */
    void write(double[] own, double[] all) {
        for (int k = 0; k < columns.length; k++) {
            all[columns[k]] = own[k];
        }
    }

    static double weightOf(List<Block> blocks) {
        return blocks.stream().mapToDouble(Block::dearest).sum();
    }

    /** The size of its greatest cost, which is in proportion to its probability among blocks of one shape. */
    double dearest() {
        return dearest;
    }
}
