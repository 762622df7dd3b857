package org.gridclear.model.quantity;

/** The kind of a quantity, as exponents of the base units MW, hour, currency, radian and tonne. Heat is in MWh. */
public record Dimension(int power, int time, int money, int angle, int mass) {
    public static final Dimension NONE = new Dimension(0, 0, 0, 0, 0);
    public static final Dimension POWER = new Dimension(1, 0, 0, 0, 0);
    public static final Dimension TIME = new Dimension(0, 1, 0, 0, 0);
    public static final Dimension MONEY = new Dimension(0, 0, 1, 0, 0);
    public static final Dimension ANGLE = new Dimension(0, 0, 0, 1, 0);
    public static final Dimension MASS = new Dimension(0, 0, 0, 0, 1);
    public static final Dimension ENERGY = POWER.times(TIME);
    public static final Dimension PRICE = MONEY.over(ENERGY);
    public static final Dimension COST_RATE = MONEY.over(TIME);
    public static final Dimension CURVATURE = PRICE.over(POWER);
    public static final Dimension RAMP = POWER.over(TIME);
    public static final Dimension EMISSION_RATE = MASS.over(ENERGY);
    public static final Dimension MASS_PRICE = MONEY.over(MASS);

    public Dimension times(Dimension other) {
        return new Dimension(
                power + other.power, time + other.time, money + other.money, angle + other.angle, mass + other.mass);
    }

    public Dimension over(Dimension other) {
        return new Dimension(
                power - other.power, time - other.time, money - other.money, angle - other.angle, mass - other.mass);
    }
}
