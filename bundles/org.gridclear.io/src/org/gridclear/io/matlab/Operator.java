package org.gridclear.io.matlab;

import java.util.ArrayList;
import java.util.List;

/** The operators that take two operands. Where one symbol begins another, the longer comes first. */
enum Operator {
    OR_ELSE("||", 1),
    AND_THEN("&&", 2),
    OR("|", 3),
    AND("&", 4),
    EQUAL("==", 5),
    UNEQUAL("~=", 5),
    OCTAVE_UNEQUAL("!=", 5),
    AT_MOST("<=", 5),
    AT_LEAST(">=", 5),
    LESS("<", 5),
    GREATER(">", 5),
    RANGE(":", 6),
    PLUS("+", 7),
    MINUS("-", 7),
    TIMES_EACH(".*", 8),
    OVER_EACH("./", 8),
    TIMES("*", 8),
    OVER("/", 8),
    POWER_EACH(".^", 9),
    POWER("^", 9);

    final String symbol;
    final int precedence;

    Operator(String symbol, int precedence) {
        this.symbol = symbol;
        this.precedence = precedence;
    }

    /** Works entry by entry. An operand with one row or one column is repeated to the size of the other. */
    Matrix apply(Matrix left, Matrix right) throws NotEvaluable {
        boolean algebra = switch (this) {
            case TIMES -> !left.isScalar() && !right.isScalar();
            case OVER -> !right.isScalar();
            case POWER, OR_ELSE, AND_THEN -> !left.isScalar() || !right.isScalar();
            default -> false;
        };
        if (algebra) {
            throw NotEvaluable.unsupported("'" + symbol + "' on whole matrices");
        }
        int rows = common(left.rows(), right.rows());
        int columns = common(left.columns(), right.columns());
        if (rows < 0 || columns < 0) {
            throw new NotEvaluable(
                    "the two sides of '" + symbol + "' differ in size: " + left.shape() + " and " + right.shape());
        }
        Matrix.checkSize(rows, columns);
        List<Matrix.Row> result = new ArrayList<>(rows);
        for (int row = 0; row < rows; row++) {
            Matrix.Row a = left.row(row % left.rows());
            Matrix.Row b = right.row(row % right.rows());
            double[] entries = new double[columns];
            for (int column = 0; column < columns; column++) {
                entries[column] = apply(a.entries()[column % left.columns()], b.entries()[column % right.columns()]);
            }
            result.add(new Matrix.Row(entries, left.count() >= right.count() ? a.origin() : b.origin()));
        }
        return new Matrix(result, columns, precedence < RANGE.precedence);
    }

    private static int common(int one, int other) {
        return one == other || other == 1 ? one : one == 1 ? other : -1;
    }

    private double apply(double a, double b) throws NotEvaluable {
        if (precedence <= AND.precedence && (Double.isNaN(a) || Double.isNaN(b))) {
            throw new NotEvaluable("NaN is neither true nor false");
        }
        return switch (this) {
            case OR, OR_ELSE -> a != 0 || b != 0 ? 1 : 0;
            case AND, AND_THEN -> a != 0 && b != 0 ? 1 : 0;
            case EQUAL -> a == b ? 1 : 0;
            case UNEQUAL, OCTAVE_UNEQUAL -> a != b ? 1 : 0;
            case AT_MOST -> a <= b ? 1 : 0;
            case AT_LEAST -> a >= b ? 1 : 0;
            case LESS -> a < b ? 1 : 0;
            case GREATER -> a > b ? 1 : 0;
            case PLUS -> a + b;
            case MINUS -> a - b;
            case TIMES, TIMES_EACH -> a * b;
            case OVER, OVER_EACH -> a / b;
            case POWER, POWER_EACH -> power(a, b);
            case RANGE -> throw new IllegalStateException("a range is not computed entry by entry");
        };
    }

    private static double power(double base, double exponent) throws NotEvaluable {
        if (base < 0 && exponent != Math.rint(exponent)) {
            throw NotEvaluable.unsupported("a complex number");
        }
        return StrictMath.pow(base, exponent);
    }

    /** The row {@code first:step:last}. */
    static Matrix range(Matrix first, Matrix step, Matrix last) throws NotEvaluable {
        if (!first.isScalar() || !step.isScalar() || !last.isScalar()) {
            throw NotEvaluable.unsupported("a range between matrices");
        }
        // The margin keeps the last entry of a range such as 0:0.1:0.3.
        double steps = step.at(0) == 0 ? -1 : Math.floor((last.at(0) - first.at(0)) / step.at(0) + 1e-10);
        double count = Math.max(0, steps + 1);
        Matrix.checkSize(1, count);
        double[] entries = new double[(int) count];
        for (int i = 0; i < entries.length; i++) {
            entries[i] = first.at(0) + i * step.at(0);
        }
        return Matrix.rowOf(entries, null);
    }
}
