package org.gridclear.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The forms of numbers in results. */
class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "0.30000000000000004, 0.3",
        "29.999999999999996, 30",
        "-0.0, 0",
        "-9e-10, 0",
        "1e-9, 0.000000001",
        "NaN, ''",
        "-25.666666666666668, -25.6666666667",
        "1e7, 10000000",
        "999999999999.9, 1000000000000",
        "1.234567890123456e15, 1234567890120000"
    })
    void resultsArePlainDecimals(double value, String text) {
        assertThat(Numbers.plain(value)).isEqualTo(text);
    }

    @Test
    void theFastRoundingAgreesWithBigDecimal() {
        new SplittableRandom(1)
                .doubles(2000, -9, 14)
                .map(exponent -> Math.pow(10, exponent))
                .forEach(value -> {
                    BigDecimal exact = new BigDecimal(value);
                    BigDecimal lastDigit = exact.round(new MathContext(12)).ulp();
                    assertThat(new BigDecimal(Numbers.plain(value)))
                            .isCloseTo(exact, within(lastDigit.multiply(new BigDecimal("0.501"))));
                });
    }

    @Test
    void aSmallDifferenceShowsNoNoise() {
        assertThat(Numbers.plain(Numbers.difference(100.000001, 100))).isEqualTo("0.000001");
    }

    @ParameterizedTest
    @CsvSource({"-0.001, 0.00", "1.005, 1.01", "12345678.9, 12345678.90"})
    void figuresForPeopleHaveTwoPlaces(double value, String text) {
        assertThat(Numbers.fixed(value)).isEqualTo(text);
    }
}
