package org.gridclear.model.quantity;

import org.eclipse.jdt.annotation.Nullable;

/** The kind of a quantity, as exponents of the base units MW, hour, currency and radian. */
public record Dimension(int power, int time, int money, int angle) {
    public static final Dimension NONE = new Dimension(0, 0, 0, 0);
    public static final Dimension POWER = new Dimension(1, 0, 0, 0);
    public static final Dimension TIME = new Dimension(0, 1, 0, 0);
    public static final Dimension MONEY = new Dimension(0, 0, 1, 0);
    public static final Dimension ANGLE = new Dimension(0, 0, 0, 1);
    public static final Dimension ENERGY = POWER.times(TIME);
    public static final Dimension PRICE = MONEY.over(ENERGY);
    public static final Dimension COST_RATE = MONEY.over(TIME);
    public static final Dimension CURVATURE = PRICE.over(POWER);

    public Dimension times(Dimension other) {
        return new Dimension(power + other.power, time + other.time, money + other.money, angle + other.angle);
    }

    public Dimension over(Dimension other) {
        return new Dimension(power - other.power, time - other.time, money - other.money, angle - other.angle);
    }

    /** Written out because the generated method is slow in a cold JVM, and every quantity of a model passes here. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dimension that
                && power == that.power
                && time == that.time
                && money == that.money
                && angle == that.angle;
    }

    @Override
    public int hashCode() {
        return ((power * 31 + time) * 31 + money) * 31 + angle;
    }
}
