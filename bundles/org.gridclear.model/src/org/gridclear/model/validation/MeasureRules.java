package org.gridclear.model.validation;

import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Literal;
import org.gridclear.model.market.MarketPackage.Literals;
import org.gridclear.model.quantity.Amount;

/** The rules that follow from what a quantity measures. Each reports a breach, and returns whether there is none. */
final class MeasureRules {
    /** In minutes. Arithmetic in hours leaves less than this. */
    private static final double ROUNDING = 1e-5;

    private MeasureRules() {}

    static boolean isOfKind(Expression quantity, Amount amount, Measure measure, Values values) {
        if (!measure.accepts(amount)) {
            boolean meantRelative = amount.isShare()
                    && quantity.eContainmentFeature() == Literals.BALANCING_OFFER__PRICE
                    && quantity.eContainer().eContainer() instanceof Generator;
            values.report(
                    Rule.WRONG_UNIT,
                    quantity,
                    Phrases.of(quantity) + " is " + Phrases.kind(amount) + "; write " + measure.wanted()
                            + (meantRelative ? ", or add 'of offer'" : ""));
            return false;
        }
        if (quantity instanceof Literal || values.inPeriod()) {
            return true;
        }
        return (measure.mayVary(quantity.eContainmentFeature()) || isConstant(quantity, values))
                && (measure == Measure.TIME || isUndated(quantity, values));
    }

    static boolean isConstant(Expression quantity, Values values) {
        boolean constant = values.seriesIn(quantity).isEmpty();
        if (!constant) {
            values.report(
                    Rule.NOT_CONSTANT,
                    quantity,
                    Phrases.of(quantity) + " uses a series, but cannot vary in time; write one value");
        }
        return constant;
    }

    static boolean isUndated(Expression quantity, Values values) {
        boolean dated = values.isDated(quantity);
        if (dated) {
            values.reportAlways(
                    Rule.MISPLACED_DATE,
                    quantity,
                    Phrases.of(quantity)
                            + " uses a date, which can only start or end a spell; write a length of time, as in 48 h");
        }
        return !dated;
    }

    static boolean isOfSize(Expression quantity, Amount amount, Measure measure, Values values) {
        double value = amount.value();
        if (Math.abs(value) > measure.largest() && Double.isFinite(value)) {
            return refuse(
                    Rule.TOO_LARGE,
                    quantity,
                    amount,
                    Values.tooLarge(measure) + (measure.isLimit() ? ", or write unlimited" : ""),
                    values);
        }
        if (measure.isLength() && value < 0) {
            return refuse(Rule.NEGATIVE_VALUE, quantity, amount, "; make it 0 or more", values);
        }
        if (measure.isWholeMinutes()
                && (Math.abs(60 * value - Math.rint(60 * value)) > ROUNDING
                        || value != 0 && Math.rint(60 * value) == 0)) {
            return refuse(
                    Rule.NOT_WHOLE,
                    quantity,
                    amount,
                    ", or " + Phrases.number(60 * value) + " min; make it a whole number of minutes",
                    values);
        }
        return measure != Measure.COUNT
                || value == Math.rint(value)
                || refuse(Rule.NOT_WHOLE, quantity, amount, "; make it a whole number", values);
    }

    private static boolean refuse(Rule rule, Expression quantity, Amount amount, String ending, Values values) {
        values.report(rule, quantity, Phrases.of(quantity) + " is " + Phrases.amount(amount) + ending);
        return false;
    }
}
