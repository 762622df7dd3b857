package org.gridclear.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** The forms that numbers take in results: no exponent, no minus zero, and the same in every locale. */
final class Numbers {
    private static final int DIGITS = 12;

    /** Anything smaller is a solver's rounding. */
    static final double NOISE = 1e-9;

    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    private static final Pattern LONG_WHOLE = Pattern.compile("(?<![\\d.])\\d{5,}");

    private Numbers() {}

    /** A result to twelve significant digits; empty where there is no value. */
    static String plain(double value) {
        double size = Math.abs(value);
        if (!Double.isFinite(value)) {
            return "";
        }
        if (size < NOISE) {
            return "0";
        }
        if (size < POWERS_OF_TEN[DIGITS] && value == (long) value) {
            return Long.toString((long) value);
        }
        int scale = DIGITS - 1 - (int) Math.floor(Math.log10(size));
        if (scale < 0) {
            return given(value);
        }
        // Large tables have millions of numbers, and this is several times faster than rounding a BigDecimal.
        long digits = Math.round(size * POWERS_OF_TEN[scale]);
        while (scale > 0 && digits % 10 == 0) {
            digits /= 10;
            scale--;
        }
        return decimal(value < 0, digits, scale);
    }

    private static String decimal(boolean negative, long digits, int scale) {
        byte[] text = new byte[POWERS_OF_TEN.length + 2];
        int start = text.length;
        long left = digits;
        for (int place = 0; left > 0 || place <= scale; place++) {
            if (place == scale && scale > 0) {
                text[--start] = '.';
            }
            text[--start] = (byte) ('0' + left % 10);
            left /= 10;
        }
        if (negative) {
            text[--start] = '-';
        }
        return new String(text, start, text.length - start, StandardCharsets.ISO_8859_1);
    }

    /** An input to twelve significant digits, however small it is. */
    static String given(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(DIGITS))
                        .stripTrailingZeros()
                        .toPlainString()
                : "unlimited";
    }

    /** To two decimal places, for people; empty where there is no value. */
    static String fixed(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(plain(value)).setScale(2, RoundingMode.HALF_UP).toPlainString()
                : "";
    }

    /** Puts commas between the thousands of each number in a text that has five digits or more before its point. */
    static String grouped(String text) {
        return LONG_WHOLE.matcher(text).replaceAll(whole -> whole.group().replaceAll("\\B(?=(\\d{3})+$)", ","));
    }

    /** A figure in a sentence. */
    static String money(double value) {
        return grouped(fixed(value));
    }

    /** A difference has no more correct decimal places than the larger of its operands. */
    static double difference(double value, double base) {
        return base == 0 ? value : Math.rint((value - base) / NOISE) * NOISE;
    }
}
