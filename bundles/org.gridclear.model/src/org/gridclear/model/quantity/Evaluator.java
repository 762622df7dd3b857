package org.gridclear.model.quantity;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Arithmetic;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Literal;
import org.gridclear.model.market.Negation;
import org.gridclear.model.market.Operator;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.market.ParameterUse;
import org.gridclear.model.quantity.QuantityException.Fault;

/** Gives the values of expressions at one parameter point. Not safe for use by several threads. */
public final class Evaluator {
    private final Map<Parameter, Amount> replaced;
    private final Map<Parameter, Amount> known = new HashMap<>();
    private final Set<Parameter> underWay = new HashSet<>();

    /**
     * Parameters that are not in the map keep their declared values. A bare number in the place of a value declared in
     * pu or % is taken as pu.
     */
    public Evaluator(Map<Parameter, Amount> replaced) {
        this.replaced = Collections.unmodifiableMap(new LinkedHashMap<>(replaced));
    }

    public static Evaluator ofDeclaredValues() {
        return new Evaluator(Map.of());
    }

    /** The parameters that do not have their declared values, in the order given. */
    public Map<Parameter, Amount> replaced() {
        return replaced;
    }

    /** The value in base units; infinite only for {@code unlimited}. */
    public double value(Expression expression) {
        return amount(expression).value();
    }

    public double value(@Nullable Expression expression, double ifAbsent) {
        return expression == null ? ifAbsent : value(expression);
    }

    /** The MW of a quantity that is either a power or a share of {@code whole}. */
    public double power(Expression expression, double whole) {
        Amount amount = amount(expression);
        return amount.isShare() ? amount.value() * whole : amount.value();
    }

    /** The value with its dimension. Throws {@link QuantityException} if it has none. */
    public Amount amount(Expression expression) {
        if (expression instanceof Literal literal) {
            return finite(literal(literal), literal);
        }
        if (expression instanceof ParameterUse use) {
            return parameter(use);
        }
        if (expression instanceof Negation negation) {
            Amount operand = part(negation, negation.getOperand());
            return new Amount(0 - operand.value(), operand.dimension(), operand.bare());
        }
        if (expression instanceof Arithmetic arithmetic) {
            return finite(arithmetic(arithmetic), arithmetic);
        }
        return Amount.bare(Double.POSITIVE_INFINITY);
    }

    private static Amount literal(Literal literal) {
        String symbol = literal.getUnit();
        if (symbol == null) {
            return Amount.bare(literal.getValue());
        }
        Unit unit = Unit.of(symbol);
        if (unit == null) {
            throw new QuantityException(Fault.WRONG_UNIT, literal, "'" + symbol + "' is not a known unit");
        }
        return unit.times(literal.getValue());
    }

    private Amount parameter(ParameterUse use) {
        Parameter parameter = use.getParameter();
        if (parameter == null || parameter.eIsProxy()) {
            throw new QuantityException(Fault.INCOMPLETE, use, "the parameter is not declared");
        }
        if (known.containsKey(parameter)) {
            return known.get(parameter);
        }
        if (!underWay.add(parameter)) {
            throw new QuantityException(
                    Fault.CIRCULAR,
                    use,
                    "parameter " + parameter.getName() + " depends on itself; give it a value that does not");
        }
        try {
            Amount amount = replaced.containsKey(parameter)
                    ? replacement(use, replaced.get(parameter))
                    : part(use, parameter.getValue());
            known.put(parameter, amount);
            return amount;
        } finally {
            underWay.remove(parameter);
        }
    }

    private Amount replacement(ParameterUse use, Amount given) {
        if (!given.bare() || !Double.isFinite(given.value())) {
            return given;
        }
        try {
            boolean share = part(use, use.getParameter().getValue()).isShare();
            return share ? new Amount(given.value(), Dimension.NONE, false) : given;
        } catch (QuantityException e) {
            // The declared value is not in use, so it need not have a value at this point.
            return given;
        }
    }

    private Amount arithmetic(Arithmetic arithmetic) {
        Amount left = part(arithmetic, arithmetic.getLeft());
        Amount right = part(arithmetic, arithmetic.getRight());
        if (Double.isInfinite(left.value()) || Double.isInfinite(right.value())) {
            throw new QuantityException(
                    Fault.NOT_FINITE, arithmetic, "unlimited cannot be part of a calculation; write it by itself");
        }
        boolean bare = left.bare() && right.bare();
        Operator operator = arithmetic.getOperator();
        if (operator == Operator.TIMES) {
            return new Amount(left.value() * right.value(), left.dimension().times(right.dimension()), bare);
        }
        if (operator == Operator.DIVIDED_BY) {
            return new Amount(left.value() / right.value(), left.dimension().over(right.dimension()), bare);
        }
        if (!left.dimension().equals(right.dimension())) {
            throw new QuantityException(
                    Fault.WRONG_UNIT,
                    arithmetic,
                    "the two sides of this sum are in different kinds of unit; give both a unit of the same kind");
        }
        double sign = operator == Operator.PLUS ? 1 : -1;
        return new Amount(left.value() + sign * right.value(), left.dimension(), bare);
    }

    private Amount part(Expression whole, @Nullable Expression part) {
        if (part == null) {
            throw new QuantityException(Fault.INCOMPLETE, whole, "a value is missing");
        }
        return amount(part);
    }

    private static Amount finite(Amount amount, Expression expression) {
        if (!Double.isFinite(amount.value())) {
            throw new QuantityException(
                    Fault.NOT_FINITE,
                    expression,
                    "this is not a finite number; look for a division by zero or a number that is too large");
        }
        return amount;
    }
}
