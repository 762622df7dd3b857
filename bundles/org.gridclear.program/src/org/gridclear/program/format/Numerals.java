package org.gridclear.program.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers so that reading them gives the very same doubles. */
final class Numerals {
    /** A decimal of up to so many digits survives the trip through a double, so it has no shorter form. */
    private static final int SAFE_DIGITS = 15;

    private Numerals() {}

    /** The shortest such decimal of a finite number, with an exponent only if it is very large or very small. */
    static String exact(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        BigDecimal number = shortest(value);
        int exponent = number.precision() - number.scale() - 1;
        return exponent >= -5 && exponent < SAFE_DIGITS
                ? number.toPlainString()
                : number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** Before Java 19, {@link Double#toString} gives some numbers more digits than they need. */
    private static BigDecimal shortest(double value) {
        BigDecimal usual = BigDecimal.valueOf(value).stripTrailingZeros();
        for (int digits = SAFE_DIGITS; digits < usual.precision(); digits++) {
            BigDecimal shorter = new BigDecimal(value, new MathContext(digits, RoundingMode.HALF_EVEN));
            if (shorter.doubleValue() == value) {
                return shorter.stripTrailingZeros();
            }
        }
        return usual;
    }
}
