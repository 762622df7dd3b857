package org.gridclear.model.quantity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as people read them, the same in every locale: no exponent, no trailing zeros, no minus zero. */
public final class Decimals {
    private Decimals() {}

    /** To ten significant digits, which hides the noise of binary arithmetic. */
    public static String plain(double value) {
        return Double.isFinite(value) ? text(new BigDecimal(value, new MathContext(10))) : Double.toString(value);
    }

    /** To at most so many decimal places. */
    public static String rounded(double value, int places) {
        return Double.isFinite(value)
                ? text(new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN))
                : Double.toString(value);
    }

    private static String text(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
