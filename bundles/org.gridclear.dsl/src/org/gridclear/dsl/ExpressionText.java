package org.gridclear.dsl;

import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.dsl.syntax.Lexemes;
import org.gridclear.model.market.Arithmetic;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Literal;
import org.gridclear.model.market.Negation;
import org.gridclear.model.market.Operator;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.market.ParameterUse;
import org.gridclear.model.market.Unlimited;
import org.gridclear.model.quantity.Unit;

/** Writes quantities, with just the brackets that make them read back as the same tree. */
final class ExpressionText {
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int FACTOR = 3;

    private ExpressionText() {}

    static String of(@Nullable Expression expression) {
        return text(expression, SUM);
    }

    /** A parameter's name, which the language cannot quote. */
    static String name(@Nullable Parameter parameter) {
        String name = MarketPrinter.name(parameter);
        if (!Lexemes.isWord(name) || name.equals("unlimited")) {
            throw new IllegalArgumentException("a parameter cannot be called " + name);
        }
        return name;
    }

    private static String text(@Nullable Expression expression, int leastRank) {
        if (expression instanceof Literal literal) {
            String unit = literal.getUnit();
            if (unit != null && Unit.of(unit) == null) {
                throw new IllegalArgumentException(unit + " is not a unit");
            }
            return Lexemes.number(literal.getValue()) + (unit == null ? "" : " " + unit);
        }
        if (expression instanceof Unlimited) {
            return "unlimited";
        }
        if (expression instanceof ParameterUse use) {
            return name(use.getParameter());
        }
        if (expression instanceof Negation negation) {
            return "-" + text(negation.getOperand(), FACTOR);
        }
        if (expression instanceof Arithmetic arithmetic) {
            Operator operator = arithmetic.getOperator();
            int rank = operator == Operator.PLUS || operator == Operator.MINUS ? SUM : PRODUCT;
            String text = text(arithmetic.getLeft(), rank) + sign(operator) + text(arithmetic.getRight(), rank + 1);
            return rank < leastRank ? "(" + text + ")" : text;
        }
        throw new IllegalArgumentException("cannot print the quantity " + expression);
    }

    private static String sign(Operator operator) {
        return switch (operator) {
            case PLUS -> " + ";
            case MINUS -> " - ";
            case TIMES -> " * ";
            case DIVIDED_BY -> " / ";
        };
    }
}
