package org.gridclear.io.matpower;

import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Literal;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.Negation;

/** Numbers as expressions of the model. */
final class Quantities {
    private Quantities() {}

    static Expression of(double value, @Nullable String unit) {
        Literal literal = MarketFactory.eINSTANCE.createLiteral();
        // The sum turns minus zero into zero.
        literal.setValue(value + 0.0);
        literal.setUnit(unit);
        return literal;
    }

    /** Null for zero, which is what an absent quantity stands for. */
    static @Nullable Expression unlessZero(double value, @Nullable String unit) {
        return value == 0 ? null : of(value, unit);
    }

    /** A power in MW that may be infinite. */
    static Expression limit(double value) {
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
