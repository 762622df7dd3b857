package org.gridclear.audit;

/** A running total that also keeps the size of its terms, on which its rounding error depends. */
final class Sum {
    private double value;
    private double scale;

    Sum add(double term) {
        value += term;
        scale += Math.abs(term);
        return this;
    }

    Sum add(Sum other) {
        value += other.value;
        scale += other.scale;
        return this;
    }

    double value() {
        return value;
    }

    double scale() {
        return scale;
    }

    static Sum[] zeros(int count) {
        Sum[] sums = new Sum[count];
        for (int i = 0; i < count; i++) {
            sums[i] = new Sum();
        }
        return sums;
    }
}
