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
        Map.of("EUR", "EUR", "€", "EUR", "USD", "USD", "$", "USD", "GBP", "GBP", "£", "GBP")
                .forEach((symbol, currency) -> {
                    units.put(symbol + "/MWh", new Unit(Dimension.PRICE, 1, 1, currency));
                    units.put(symbol + "/kWh", new Unit(Dimension.PRICE, 1000, 1, currency));
                    units.put(symbol + "/h", new Unit(Dimension.COST_RATE, 1, 1, currency));
                    units.put(symbol + "/MW2h", new Unit(Dimension.CURVATURE, 1, 1, currency));
                });
        return units;
    }
}
