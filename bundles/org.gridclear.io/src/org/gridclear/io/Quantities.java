package org.gridclear.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Arithmetic;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Literal;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.Negation;
import org.gridclear.model.market.Operator;
import org.gridclear.model.market.SeriesLiteral;

/** Numbers as expressions of the model. */
public final class Quantities {
    private Quantities() {}

    public static Literal of(double value, @Nullable String unit) {
        Literal literal = MarketFactory.eINSTANCE.createLiteral();
        // The sum turns minus zero into zero.
        literal.setValue(value + 0.0);
        literal.setUnit(unit);
        return literal;
    }

    /** Null for zero, which is what an absent quantity stands for. */
    public static @Nullable Expression unlessZero(double value, @Nullable String unit) {
        return value == 0 ? null : of(value, unit);
    }

    /** Whole hours as such, and any other time in minutes. */
    public static Literal duration(long minutes) {
        return minutes % 60 == 0 ? of(minutes / 60, "h") : of(minutes, "min");
    }

    /** Values for periods of so many minutes each, or one number if all are equal. */
    public static Expression series(double[] values, @Nullable String unit, int step) {
        if (Arrays.stream(values).allMatch(value -> value == values[0])) {
            return of(values[0], unit);
        }
        SeriesLiteral series = MarketFactory.eINSTANCE.createSeriesLiteral();
        Arrays.stream(values).forEach(value -> series.getValues().add(value + 0.0));
        series.setUnit(unit);
        series.setStep(step == 60 ? null : duration(step));
        return series;
    }

    /** As {@link #series}, but null if all are zero. */
    public static @Nullable Expression seriesUnlessZero(double[] values, @Nullable String unit, int step) {
        return Arrays.stream(values).allMatch(value -> value == 0) ? null : series(values, unit, step);
    }

    public static Expression combine(Expression left, Operator operator, Expression right) {
        Arithmetic arithmetic = MarketFactory.eINSTANCE.createArithmetic();
        arithmetic.setLeft(left);
        arithmetic.setOperator(operator);
        arithmetic.setRight(right);
        return arithmetic;
    }

    /** A computed number to twelve digits, so that 0.1 + 0.2 is written as 0.3. */
    public static double tidy(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, new MathContext(12)).doubleValue() : value;
    }

    /** A power in MW that may be infinite. */
    public static Expression limit(double value) {
        if (Double.isFinite(value)) {
            return of(value, "MW");
        }
        Expression unlimited = MarketFactory.eINSTANCE.createUnlimited();
        if (value > 0) {
            return unlimited;
        }
        Negation negation = MarketFactory.eINSTANCE.createNegation();
        negation.setOperand(unlimited);
        return negation;
    }
}
