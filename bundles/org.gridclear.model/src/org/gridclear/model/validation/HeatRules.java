package org.gridclear.model.validation;

import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Fuel;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.PowerSystem;

/** The rules for fuels, and for what a generator in service burns and emits. */
final class HeatRules {
    private HeatRules() {}

    static void check(Fuel fuel, Values values) {
        values.notNegative(fuel.getCo2(), 0);
        values.notNegative(fuel.getSo2(), 0);
        values.notNegative(fuel.getNox(), 0);
    }

    static void check(Generator generator, Values values) {
        heatRate(generator, values);
        values.notNegative(generator.getCo2(), 0);
        values.notNegative(generator.getSo2(), 0);
        values.notNegative(generator.getNox(), 0);
        boolean burns = generator.getFuel() != null;
        if (!hasHeat(generator)) {
            if (!values.inPeriod()
                    && (burns
                            || generator.getCo2() != null
                            || generator.getSo2() != null
                            || generator.getNox() != null)) {
                values.reportAlways(
                        Rule.NO_HEAT,
                        generator,
                        Phrases.of(generator) + " has " + (burns ? "a fuel" : "an emission rate")
                                + " but takes no heat, so it burns and emits nothing; state a heatRate, as in 8 MMBtu/MWh");
            }
            return;
        }
        double minimum = GeneratorRules.minimum(generator, values);
        // With offers, a negative minimum is a fault of its own.
        if (minimum < 0 && generator.getOffers().isEmpty()) {
            values.report(
                    Rule.HEAT_BELOW_ZERO,
                    generator.getMinimum(),
                    Phrases.of(generator.getMinimum()) + " is " + Phrases.megawatts(minimum)
                            + ", but a unit that takes heat cannot consume; raise it to 0, or remove its heat");
        }
        if (!values.inPeriod() && !burns && GeneratorRules.offersHeatRate(generator)) {
            values.reportAlways(
                    Rule.NO_FUEL,
                    generator,
                    Phrases.of(generator)
                            + " has a heat rate but neither a fuel nor offers, so its heat is free; add burns and the name of a fuel");
        }
    }

    private static boolean hasHeat(Generator generator) {
        return generator.getHeatRate() != null
                || generator.getNoLoadHeat() != null
                || CommitmentRules.hasStartHeat(generator);
    }

    static double heatRate(Generator generator, Values values) {
        return values.notNegative(generator.getHeatRate(), 0);
    }

    /** Of fuel and CO2, for each MWh of heat. */
    static double price(Generator generator, Values values) {
        Fuel fuel = generator.getFuel();
        if (fuel != null && fuel.eContainer() != generator.eContainer()) {
            return Double.NaN;
        }
        Expression rate = generator.getCo2() != null || fuel == null ? generator.getCo2() : fuel.getCo2();
        Expression co2Price = ((PowerSystem) generator.eContainer()).getCo2Price();
        return (fuel == null ? 0 : values.of(fuel.getPrice(), 0))
                + values.notNegative(rate, 0) * values.notNegative(co2Price, 0);
    }
}
