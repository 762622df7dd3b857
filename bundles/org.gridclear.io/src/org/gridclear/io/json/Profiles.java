package org.gridclear.io.json;

import java.util.Arrays;
import org.gridclear.io.Quantities;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Renewable;
import org.gridclear.model.quantity.Decimals;
import org.gridclear.model.source.BadInputException;

/** The limits of a plant that has a least and a greatest output for each period. */
final class Profiles {
    private static final double ROUNDING = 1e-6;

    private Profiles() {}

    static void set(Renewable plant, Node node, double[] least, double[] most, int step) throws BadInputException {
        for (int t = 0; t < most.length; t++) {
            if (least[t] > most[t] + ROUNDING) {
                throw node.fault(
                        "has a minimum of " + Decimals.plain(least[t]) + " MW in period " + (t + 1)
                                + ", above its maximum of " + Decimals.plain(most[t]) + " MW",
                        "json-value");
            }
        }
        plant.setCapacity(Quantities.of(Arrays.stream(most).max().orElseThrow(), "MW"));
        plant.setForecast(Quantities.series(most, "MW", step));
        Expression minimum = Quantities.seriesUnlessZero(least, "MW", step);
        plant.setMinimum(minimum != null && Arrays.equals(least, most) ? Quantities.of(100, "%") : minimum);
    }
}
