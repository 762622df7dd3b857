package org.gridclear.model.quantity;

/**
 * The value of an expression.
 *
 * @param value in base units: MW, hour, currency, radian, tonne
 * @param bare whether it was written without any unit; 0.9 is bare, while 0.9 pu and 90 % are not
 */
public record Amount(double value, Dimension dimension, boolean bare) {
    public static Amount bare(double value) {
        return new Amount(value, Dimension.NONE, true);
    }

    /** Whether it was written in pu or %. */
    public boolean isShare() {
        return !bare && dimension.equals(Dimension.NONE);
    }
}
