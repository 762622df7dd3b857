package org.gridclear.model.quantity;

import org.gridclear.model.market.Expression;

/** An expression has no value. Validation reports this, so it is never thrown for a valid model. */
public final class QuantityException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why an expression has no value. */
    public enum Fault {
        WRONG_UNIT,
        NOT_FINITE,
        CIRCULAR,
        /** A series does not cover the period, or a date cannot be read or placed. */
        OUT_OF_TIME,
        /** A part is missing, or a parameter's name leads nowhere. */
        INCOMPLETE
    }

    private final Fault fault;
    private final transient Expression expression;

    QuantityException(Fault fault, Expression expression, String message) {
        super(message);
        this.fault = fault;
        this.expression = expression;
    }

    public Fault fault() {
        return fault;
    }

    /** The innermost expression at fault. */
    public Expression expression() {
        return expression;
    }
}
