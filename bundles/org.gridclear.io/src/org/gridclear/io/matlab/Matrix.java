package org.gridclear.io.matlab;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.source.Position;

/** Real numbers in rows and columns, counted from 0. Each row remembers where it was written. */
public final class Matrix implements Value {
    public static final Matrix EMPTY = new Matrix(List.of(), 0, false);
    private static final double MOST_ENTRIES = 1e7;

    /** One row. Matrices share rows, so the entries must not be changed. */
    record Row(double[] entries, @Nullable Position origin) {}

    private final List<Row> rows;
    private final int columns;
    private final boolean logical;

    Matrix(List<Row> rows, int columns, boolean logical) {
        this.rows = rows;
        this.columns = columns;
        this.logical = logical;
    }

    public static Matrix of(double value) {
        return rowOf(new double[] {value}, null);
    }

    static Matrix of(boolean value) {
        return new Matrix(List.of(new Row(new double[] {value ? 1 : 0}, null)), 1, true);
    }

    static Matrix rowOf(double[] entries, @Nullable Position origin) {
        return new Matrix(List.of(new Row(entries, origin)), entries.length, false);
    }

    static Matrix columnOf(double[] entries) {
        return rowOf(entries, null).transposed();
    }

    /** The value as a matrix, for an operation that takes nothing else. */
    static Matrix from(Value value) throws NotEvaluable {
        if (value instanceof Matrix matrix) {
            return matrix;
        }
        throw NotEvaluable.unsupported("computing with text, cells or structs");
    }

    /** Refuses a size that a slip of the pen can ask for, and that memory cannot hold. */
    static void checkSize(double rows, double columns) throws NotEvaluable {
        if (!(Math.max(rows, 1) * Math.max(columns, 1) <= MOST_ENTRIES)) {
            throw new NotEvaluable("this matrix would have more than the limit of 10 million entries");
        }
    }

    public int rows() {
        return rows.size();
    }

    public int columns() {
        return columns;
    }

    public double get(int row, int column) {
        return rows.get(row).entries()[column];
    }

    /** Where the row was written, or null if it was computed. */
    public @Nullable Position origin(int row) {
        return rows.get(row).origin();
    }

    public boolean isEmpty() {
        return count() == 0;
    }

    public boolean isScalar() {
        return count() == 1;
    }

    int count() {
        return rows() * columns;
    }

    /** Whether it holds truth values, which as a subscript select and do not count. */
    boolean isLogical() {
        return logical;
    }

    Row row(int row) {
        return rows.get(row);
    }

    /** The entry at a place that runs down each column in turn. */
    double at(int place) {
        return get(place % rows(), place / rows());
    }

    /** Whether a condition with this value holds. */
    boolean holds() throws NotEvaluable {
        boolean all = !isEmpty();
        for (int place = 0; place < count(); place++) {
            if (Double.isNaN(at(place))) {
                throw new NotEvaluable("NaN is neither true nor false");
            }
            all &= at(place) != 0;
        }
        return all;
    }

    Matrix transposed() {
        List<Row> result = new ArrayList<>(columns);
        for (int column = 0; column < columns; column++) {
            double[] entries = new double[rows()];
            for (int row = 0; row < entries.length; row++) {
                entries[row] = get(row, column);
            }
            result.add(new Row(entries, null));
        }
        return new Matrix(result, rows(), logical);
    }

    String shape() {
        return rows() + " by " + columns;
    }
}
