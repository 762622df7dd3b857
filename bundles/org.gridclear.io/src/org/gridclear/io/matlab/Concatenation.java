package org.gridclear.io.matlab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.source.Position;

/** Puts together what stands between square brackets, entry by entry and row by row. */
final class Concatenation {
    private record Band(Matrix matrix, Position position) {}

    private final List<Band> bands = new ArrayList<>();
    private final List<Matrix> pieces = new ArrayList<>();
    private double[] numbers = new double[32];
    private int count;
    private Value.@Nullable Unknown unknown;

    void add(double number) {
        if (count == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * count);
        }
        numbers[count++] = number;
    }

    void add(Value value, Position position) {
        if (value instanceof Matrix matrix) {
            flush(position);
            pieces.add(matrix);
        } else if (value instanceof Value.Unknown cause) {
            fail(cause);
        } else {
            fail(Value.Unknown.at(position, "this entry is not a number"));
        }
    }

    private void flush(Position position) {
        if (count > 0) {
            pieces.add(Matrix.rowOf(Arrays.copyOf(numbers, count), position));
            count = 0;
        }
    }

    private void fail(Value.Unknown cause) {
        if (unknown == null) {
            unknown = cause;
        }
    }

    /** Ends the row that began at the position. */
    void endRow(Position start) {
        flush(start);
        try {
            Matrix band = pieces.size() == 1 ? pieces.get(0) : beside(pieces);
            if (!band.isEmpty()) {
                bands.add(new Band(band, start));
            }
        } catch (NotEvaluable e) {
            fail(e.at(start));
        }
        pieces.clear();
    }

    Value result(Position start) {
        Value.Unknown cause = unknown;
        if (cause != null) {
            return cause;
        }
        if (bands.isEmpty()) {
            return Matrix.EMPTY;
        }
        int columns = bands.get(0).matrix().columns();
        List<Matrix.Row> rows = new ArrayList<>(bands.size());
        boolean logical = true;
        try {
            for (Band band : bands) {
                Matrix matrix = band.matrix();
                if (matrix.columns() != columns) {
                    return ragged();
                }
                Matrix.checkSize(rows.size() + matrix.rows(), columns);
                logical &= matrix.isLogical();
                for (int row = 0; row < matrix.rows(); row++) {
                    rows.add(
                            matrix.rows() == 1
                                    ? new Matrix.Row(matrix.row(0).entries(), band.position())
                                    : matrix.row(row));
                }
            }
        } catch (NotEvaluable e) {
            return e.at(start);
        }
        return new Matrix(rows, columns, logical);
    }

    /** Blames the first row that differs from most, which may well be the first of all. */
    private Value.Unknown ragged() {
        Map<Integer, Integer> votes = new LinkedHashMap<>();
        bands.forEach(band -> votes.merge(band.matrix().columns(), band.matrix().rows(), Integer::sum));
        int usual =
                Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey();
        Band odd = bands.stream()
                .filter(band -> band.matrix().columns() != usual)
                .findFirst()
                .orElseThrow();
        return new Value.Unknown(
                odd.position(),
                "the length of this row is " + odd.matrix().columns() + ", and that of others " + usual
                        + "; look for a missing or extra entry, a decimal comma, or a blank after a minus sign",
                "matlab-ragged-row");
    }

    /** The matrices side by side. Empty ones are left out. */
    static Matrix beside(List<Matrix> all) throws NotEvaluable {
        List<Matrix> parts = new ArrayList<>();
        int columns = 0;
        boolean logical = true;
        for (Matrix part : all) {
            if (!part.isEmpty()) {
                parts.add(part);
                columns += part.columns();
                logical &= part.isLogical();
                Matrix.checkSize(part.rows(), columns);
                if (part.rows() != parts.get(0).rows()) {
                    throw new NotEvaluable("matrices that stand side by side must have the same number of rows");
                }
            }
        }
        List<Matrix.Row> rows = new ArrayList<>();
        for (int row = 0; !parts.isEmpty() && row < parts.get(0).rows(); row++) {
            double[] entries = new double[columns];
            int filled = 0;
            for (Matrix part : parts) {
                System.arraycopy(part.row(row).entries(), 0, entries, filled, part.columns());
                filled += part.columns();
            }
            rows.add(new Matrix.Row(entries, parts.get(0).origin(row)));
        }
        return new Matrix(rows, columns, logical && columns > 0);
    }
}
