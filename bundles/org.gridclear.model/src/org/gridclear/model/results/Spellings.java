package org.gridclear.model.results;

import java.util.Arrays;

/** {@link Double#toString}, which is slow, with a memory of recent numbers, since results repeat many. For one thread. */
final class Spellings {
    private static final int REMEMBERED = 1 << 12;

    private final double[] numbers = new double[REMEMBERED];
    private final String[] texts = new String[REMEMBERED];

    Spellings() {
        Arrays.fill(texts, Double.toString(0));
    }

    String of(double number) {
        int place = (Double.hashCode(number) * 0x9E3779B9 >>> 16) % REMEMBERED;
        if (Double.compare(numbers[place], number) != 0) {
            numbers[place] = number;
            texts[place] = Double.toString(number);
        }
        return texts[place];
    }
}
