package org.gridclear.audit;

import java.util.ArrayList;
import java.util.List;
import org.gridclear.model.market.Fuel;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Measured;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Startup;
import org.gridclear.model.quantity.Evaluator;

/**
 * What a generator burns, emits and pays for a start, in one period.
 *
 * @param heatPrice of fuel and CO2, for each MWh of heat
 * @param rates tonnes for each MWh of heat, in the order of {@link #GASES}
 */
record Burner(double heatRate, double noLoadHeat, double heatPrice, double[] rates, List<Start> starts) {
    static final List<Measured> GASES = List.of(Measured.CO2, Measured.SO2, Measured.NOX);
    static final Burner NONE = new Burner(0, 0, 0, new double[GASES.size()], List.of());

    /** A start after at least so many minutes off. Its cost includes its heat. */
    record Start(double after, double cost, double heat) {
        static final Start FREE = new Start(0, 0, 0);
    }

    static Burner of(Generator unit, PowerSystem system, Evaluator values) {
        Fuel fuel = unit.getFuel();
        double[] rates = {
            values.value(unit.getCo2(), fuel == null ? 0 : values.value(fuel.getCo2(), 0)),
            values.value(unit.getSo2(), fuel == null ? 0 : values.value(fuel.getSo2(), 0)),
            values.value(unit.getNox(), fuel == null ? 0 : values.value(fuel.getNox(), 0))
        };
        double price = (fuel == null ? 0 : values.value(fuel.getPrice(), 0))
                + rates[0] * values.value(system.getCo2Price(), 0);
        List<Start> starts = new ArrayList<>();
        for (Startup startup : unit.getStartups()) {
            double heat = values.value(startup.getHeat(), 0);
            starts.add(new Start(
                    values.minutes(startup.getAfter(), 0), values.value(startup.getCost(), 0) + heat * price, heat));
        }
        return new Burner(
                values.value(unit.getHeatRate(), 0), values.value(unit.getNoLoadHeat(), 0), price, rates, starts);
    }

    Start after(double minutesOff) {
        Start chosen = starts.isEmpty() ? Start.FREE : starts.get(0);
        for (Start start : starts) {
            if (start.after() <= minutesOff) {
                chosen = start;
            }
        }
        return chosen;
    }
}
