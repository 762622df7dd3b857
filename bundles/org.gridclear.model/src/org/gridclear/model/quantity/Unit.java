package org.gridclear.model.quantity;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A unit that a number can carry. It is {@code multiplier / divisor} base units; the two are apart so that 38 %
 * comes out as exactly the number that 0.38 does.
 *
 * @param currency the ISO code of its currency, or null for a unit without money
 */
public record Unit(
        Dimension dimension,
        double multiplier,
        double divisor,
        @Nullable String currency) {
    private static final Map<String, Unit> BY_SYMBOL = table();

    /** The unit with this symbol, or null if there is none. */
    public static @Nullable Unit of(String symbol) {
        return BY_SYMBOL.get(symbol);
    }

    public Amount times(double number) {
        return new Amount(number * multiplier / divisor, dimension, false);
    }

    private static Map<String, Unit> table() {
        Map<String, Unit> units = new HashMap<>();
        Map.of("W", Dimension.POWER, "Wh", Dimension.ENERGY).forEach((symbol, dimension) -> {
            units.put("k" + symbol, new Unit(dimension, 1, 1000, null));
            units.put("M" + symbol, new Unit(dimension, 1, 1, null));
            units.put("G" + symbol, new Unit(dimension, 1000, 1, null));
        });
        units.put("MVA", new Unit(Dimension.POWER, 1, 1, null));
        units.put("h", new Unit(Dimension.TIME, 1, 1, null));
        units.put("min", new Unit(Dimension.TIME, 1, 60, null));
        units.put("pu", new Unit(Dimension.NONE, 1, 1, null));
        units.put("%", new Unit(Dimension.NONE, 1, 100, null));
        units.put("rad", new Unit(Dimension.ANGLE, 1, 1, null));
        units.put("deg", new Unit(Dimension.ANGLE, Math.PI, 180, null));
        units.put("day", new Unit(Dimension.TIME, 24, 1, null));
        units.put("days", new Unit(Dimension.TIME, 24, 1, null));
        units.put("GJ", new Unit(Dimension.ENERGY, 1, 3.6, null));
        units.put("MMBtu", new Unit(Dimension.ENERGY, 1.05505585262, 3.6, null));
        units.put("tonne", new Unit(Dimension.MASS, 1, 1, null));
        units.put("kg", new Unit(Dimension.MASS, 1, 1000, null));
        units.put("lb", new Unit(Dimension.MASS, 0.45359237, 1000, null));
        units.put("ton", new Unit(Dimension.MASS, 907.18474, 1000, null));
        addQuotients(units, "MW", "h min");
        addQuotients(units, "MMBtu GJ", "MWh h");
        addQuotients(units, "tonne ton kg lb", "MMBtu GJ MWh h");
        Map.of("EUR", "EUR", "€", "EUR", "USD", "USD", "$", "USD", "GBP", "GBP", "£", "GBP")
                .forEach((symbol, currency) -> {
                    units.put(symbol, new Unit(Dimension.MONEY, 1, 1, currency));
                    units.put(symbol + "/MW2h", new Unit(Dimension.CURVATURE, 1, 1, currency));
                    addQuotients(units, symbol, "MWh kWh h MMBtu GJ tonne ton");
                });
        return units;
    }

    private static void addQuotients(Map<String, Unit> units, String dividends, String divisors) {
        for (String above : dividends.split(" ")) {
            for (String below : divisors.split(" ")) {
                Unit a = units.get(above);
                Unit b = units.get(below);
                units.put(
                        above + "/" + below,
                        new Unit(
                                a.dimension.over(b.dimension),
                                a.multiplier * b.divisor,
                                a.divisor * b.multiplier,
                                a.currency));
            }
        }
    }
}
