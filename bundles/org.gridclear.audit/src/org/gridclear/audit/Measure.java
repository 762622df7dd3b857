package org.gridclear.audit;

import org.gridclear.model.quantity.Decimals;

/** A kind of figure, with the error that an honest solver may leave in it. */
enum Measure {
    POWER(1e-4, " MW", 6),
    PRICE(1e-4, " per MWh", 6),
    MONEY(1e-3, "", 4),
    ENERGY(1e-4, " MWh", 6),
    MASS(1e-4, " tonnes", 6),
    TIME(0, " minutes", 0),
    NUMBER(1e-4, "", 6),
    ANGLE(1e-7, " rad", 9);

    private static final double RELATIVE = 1e-7;

    private final double absolute;
    private final String unit;
    private final int places;

    Measure(double absolute, String unit, int places) {
        this.absolute = absolute;
        this.unit = unit;
        this.places = places;
    }

    /** The error allowed in a figure made of terms whose sizes sum to {@code scale}. */
    double tolerance(double scale) {
        return Double.isFinite(scale) ? absolute + RELATIVE * Math.abs(scale) : absolute;
    }

    /** Whether the first value is below the second by more than the tolerance. */
    boolean isBelow(double value, double other) {
        return value < other - tolerance(Math.min(Math.abs(value), Math.abs(other)));
    }

    String text(double value) {
        return Decimals.rounded(value, places) + unit;
    }
}
