package org.gridclear.io.matlab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** The functions of MATLAB that are known. */
final class Builtins {
    private Builtins() {}

    /** The first result of the function, or null if it is not known with so many arguments. */
    static @Nullable Value call(String name, List<Value> arguments) throws NotEvaluable {
        if (name.equals("struct") && arguments.isEmpty()) {
            return new Struct(Map.of());
        }
        List<Matrix> matrices = new ArrayList<>();
        for (Value argument : arguments) {
            if (!(argument instanceof Matrix matrix)) {
                return null;
            }
            matrices.add(matrix);
        }
        Matrix constant = constant(name);
        if (constant != null) {
            return matrices.isEmpty() ? constant : filled(constant, matrices);
        }
        return switch (matrices.size()) {
            case 1 -> ofOne(name, matrices.get(0));
            case 2 -> name.equals("size") ? size(matrices.get(0), matrices.get(1)) : null;
            default -> null;
        };
    }

    private static @Nullable Matrix constant(String name) {
        return switch (name) {
            case "Inf", "inf" -> Matrix.of(Double.POSITIVE_INFINITY);
            case "NaN", "nan" -> Matrix.of(Double.NaN);
            case "pi" -> Matrix.of(Math.PI);
            case "zeros", "nargin" -> Matrix.of(0);
            case "ones" -> Matrix.of(1);
            case "true" -> Matrix.of(true);
            case "false" -> Matrix.of(false);
            default -> null;
        };
    }

    private static @Nullable Matrix filled(Matrix entry, List<Matrix> sizes) throws NotEvaluable {
        Matrix size = Concatenation.beside(sizes);
        if (size.isEmpty() || size.count() > 2) {
            return null;
        }
        double rows = Math.max(0, size.at(0));
        double columns = Math.max(0, size.at(size.count() - 1));
        if (rows != Math.rint(rows) || columns != Math.rint(columns)) {
            throw new NotEvaluable("the size of a matrix must be whole numbers");
        }
        Matrix.checkSize(rows, columns);
        double[] entries = new double[(int) columns];
        Arrays.fill(entries, entry.at(0));
        return new Matrix(
                Collections.nCopies((int) rows, new Matrix.Row(entries, null)), entries.length, entry.isLogical());
    }

    private static @Nullable Matrix size(Matrix matrix, Matrix dimension) {
        if (!dimension.isScalar() || dimension.at(0) != 1 && dimension.at(0) != 2) {
            return null;
        }
        return Matrix.of(dimension.at(0) == 1 ? matrix.rows() : matrix.columns());
    }

    private static @Nullable Matrix ofOne(String name, Matrix x) throws NotEvaluable {
        return switch (name) {
            case "size" -> Matrix.rowOf(new double[] {x.rows(), x.columns()}, null);
            case "length" -> Matrix.of(x.isEmpty() ? 0 : Math.max(x.rows(), x.columns()));
            case "numel" -> Matrix.of(x.count());
            case "isempty" -> Matrix.of(x.isEmpty());
            case "find" -> find(x);
            case "isinf" -> Operator.EQUAL.apply(each(x, Math::abs), Matrix.of(Double.POSITIVE_INFINITY));
            case "isnan" -> Operator.UNEQUAL.apply(x, x);
            case "abs" -> each(x, Math::abs);
            case "sqrt" -> each(x, Math::sqrt);
            case "exp" -> each(x, StrictMath::exp);
            case "log" -> each(x, StrictMath::log);
            case "sin" -> each(x, StrictMath::sin);
            case "cos" -> each(x, StrictMath::cos);
            case "tan" -> each(x, StrictMath::tan);
            case "asin" -> each(x, StrictMath::asin);
            case "acos" -> each(x, StrictMath::acos);
            case "atan" -> each(x, StrictMath::atan);
            default -> null;
        };
    }

    private static Matrix find(Matrix x) {
        double[] places = IntStream.range(0, x.count())
                .filter(place -> x.at(place) != 0)
                .mapToDouble(place -> place + 1)
                .toArray();
        return x.rows() == 1 ? Matrix.rowOf(places, null) : Matrix.columnOf(places);
    }

    private static Matrix each(Matrix x, DoubleUnaryOperator function) throws NotEvaluable {
        List<Matrix.Row> rows = new ArrayList<>(x.rows());
        for (int row = 0; row < x.rows(); row++) {
            double[] entries = new double[x.columns()];
            for (int column = 0; column < entries.length; column++) {
                entries[column] = function.applyAsDouble(x.get(row, column));
                if (Double.isNaN(entries[column]) && Double.isFinite(x.get(row, column))) {
                    throw NotEvaluable.unsupported("a complex number");
                }
            }
            rows.add(new Matrix.Row(entries, x.origin(row)));
        }
        return new Matrix(rows, x.columns(), false);
    }
}
