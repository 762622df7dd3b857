package org.gridclear.io.matlab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gridclear.model.quantity.Decimals;
import org.gridclear.model.source.Position;

/** One or two subscripts, which read, replace or delete a part of a matrix. */
final class Subscripts {
    /** The subscript that stands for all. MATLAB, too, takes it for a text. */
    static final Value ALL = new Value.Text(":");

    private final Matrix matrix;
    private final List<Value> subscripts;

    Subscripts(Matrix matrix, List<Value> subscripts) throws NotEvaluable {
        if (subscripts.isEmpty() || subscripts.size() > 2) {
            throw NotEvaluable.unsupported("a matrix with " + subscripts.size() + " subscripts");
        }
        this.matrix = matrix;
        this.subscripts = subscripts;
    }

    Matrix read() throws NotEvaluable {
        if (subscripts.size() == 1) {
            return readPlaces();
        }
        int[] rows = existing(0, matrix.rows(), "row");
        int[] columns = existing(1, matrix.columns(), "column");
        return part(matrix, rows, columns);
    }

    private Matrix readPlaces() throws NotEvaluable {
        int[] places = existing(0, matrix.count(), "entry");
        boolean across = false;
        if (subscripts.get(0) instanceof Matrix index) {
            if (!index.isLogical() && index.rows() > 1 && index.columns() > 1) {
                throw NotEvaluable.unsupported("a whole matrix as the only subscript");
            }
            boolean vector = (matrix.rows() == 1) != (matrix.columns() == 1);
            across = vector ? matrix.rows() == 1 : index.rows() == 1;
        }
        double[] entries = Arrays.stream(places).mapToDouble(matrix::at).toArray();
        Matrix row = new Matrix(List.of(new Matrix.Row(entries, null)), entries.length, matrix.isLogical());
        return across ? row : row.transposed();
    }

    private static Matrix part(Matrix whole, int[] rows, int[] columns) throws NotEvaluable {
        Matrix.checkSize(rows.length, columns.length);
        List<Matrix.Row> result = new ArrayList<>(rows.length);
        for (int row : rows) {
            double[] entries = new double[columns.length];
            for (int j = 0; j < columns.length; j++) {
                entries[j] = whole.get(row, columns[j]);
            }
            result.add(new Matrix.Row(entries, whole.origin(row)));
        }
        return new Matrix(result, columns.length, whole.isLogical());
    }

    /** The matrix without the rows or columns named. */
    Matrix deleted() throws NotEvaluable {
        if (subscripts.size() != 2 || !subscripts.contains(ALL)) {
            throw NotEvaluable.unsupported("deleting anything but whole rows or columns");
        }
        int[] none = {};
        boolean ofRows = ALL.equals(subscripts.get(1));
        return part(
                matrix,
                allBut(ofRows ? existing(0, matrix.rows(), "row") : none, matrix.rows()),
                allBut(ofRows ? none : existing(1, matrix.columns(), "column"), matrix.columns()));
    }

    private static int[] allBut(int[] dropped, int extent) {
        BitSet kept = new BitSet();
        kept.set(0, extent);
        Arrays.stream(dropped).forEach(kept::clear);
        return kept.stream().toArray();
    }

    /** The matrix with the part replaced. It grows, with zeros, to hold the part. */
    Matrix replaced(Matrix value, Position statement) throws NotEvaluable {
        if (subscripts.size() == 1) {
            return replacedPlaces(value, statement);
        }
        boolean blank = matrix.rows() == 0 && matrix.columns() == 0;
        boolean vector = value.rows() == 1 || value.columns() == 1;
        int[] rows = indices(0, !blank ? matrix.rows() : vector && isSingle(1) ? value.count() : value.rows());
        int[] columns = indices(1, !blank ? matrix.columns() : vector && isSingle(0) ? value.count() : value.columns());
        boolean fits = value.isScalar()
                || value.rows() == rows.length && value.columns() == columns.length
                || (vector || value.isEmpty())
                        && (rows.length <= 1 || columns.length <= 1)
                        && value.count() == rows.length * columns.length;
        if (!fits) {
            throw misfit(value, rows.length + " by " + columns.length);
        }
        int width = Math.max(matrix.columns(), extent(columns));
        List<Matrix.Row> result = grown(Math.max(matrix.rows(), extent(rows)), width, statement);
        for (int i = 0; i < rows.length; i++) {
            Matrix.Row old = result.get(rows[i]);
            double[] entries = old.entries().clone();
            for (int j = 0; j < columns.length; j++) {
                entries[columns[j]] = value.at(value.isScalar() ? 0 : i + j * rows.length);
            }
            result.set(rows[i], new Matrix.Row(entries, old.origin()));
        }
        return new Matrix(result, width, value.isLogical() && (blank || matrix.isLogical()));
    }

    private Matrix replacedPlaces(Matrix value, Position statement) throws NotEvaluable {
        int[] places = existing(0, matrix.count(), "entry");
        if (!value.isScalar() && value.count() != places.length) {
            throw misfit(value, places.length + " entries");
        }
        List<Matrix.Row> result = grown(matrix.rows(), matrix.columns(), statement);
        result.replaceAll(row -> new Matrix.Row(row.entries().clone(), row.origin()));
        for (int i = 0; i < places.length; i++) {
            double[] entries = result.get(places[i] % matrix.rows()).entries();
            entries[places[i] / matrix.rows()] = value.at(value.isScalar() ? 0 : i);
        }
        return new Matrix(result, matrix.columns(), value.isLogical() && matrix.isLogical());
    }

    private static NotEvaluable misfit(Matrix value, String part) {
        return new NotEvaluable("a value of " + value.shape() + " does not fit into a part of " + part);
    }

    private List<Matrix.Row> grown(int height, int width, Position statement) throws NotEvaluable {
        Matrix.checkSize(height, width);
        List<Matrix.Row> rows = new ArrayList<>(height);
        for (int i = 0; i < height; i++) {
            Matrix.Row row = i < matrix.rows() ? matrix.row(i) : new Matrix.Row(new double[width], statement);
            rows.add(
                    row.entries().length == width
                            ? row
                            : new Matrix.Row(Arrays.copyOf(row.entries(), width), row.origin()));
        }
        return rows;
    }

    private boolean isSingle(int which) {
        return subscripts.get(which) instanceof Matrix index && index.isScalar();
    }

    private static int extent(int[] indices) {
        return Arrays.stream(indices).max().orElse(-1) + 1;
    }

    private int[] existing(int which, int extent, String noun) throws NotEvaluable {
        int[] indices = indices(which, extent);
        if (extent(indices) > extent) {
            throw new NotEvaluable("there is no " + noun + " " + extent(indices) + " in a matrix of " + matrix.shape());
        }
        return indices;
    }

    private int[] indices(int which, int extent) throws NotEvaluable {
        if (ALL.equals(subscripts.get(which))) {
            return IntStream.range(0, extent).toArray();
        }
        Matrix index = Matrix.from(subscripts.get(which));
        if (index.isLogical()) {
            return IntStream.range(0, index.count())
                    .filter(place -> index.at(place) != 0)
                    .toArray();
        }
        int[] indices = new int[index.count()];
        for (int i = 0; i < indices.length; i++) {
            double value = index.at(i);
            if (value < 1 || value != (int) value) {
                throw new NotEvaluable("a subscript must be a whole number from 1 up, not " + Decimals.plain(value));
            }
            indices[i] = (int) value - 1;
        }
        return indices;
    }
}
