package org.gridclear.io.rts;

import java.util.ArrayList;
import java.util.List;
import org.gridclear.model.quantity.Decimals;
import org.gridclear.model.source.BadInputException;

/**
 * The heat that a thermal unit burns, at each point of its curve.
 *
 * @param powers in MW, rising
 * @param heats in MMBtu an hour
 */
record HeatCurve(List<Double> powers, List<Double> heats) {
    private static final double BTU_PER_KWH = 1000;

    /** Points lie at shares of the capacity, rounded to 0.1 MW as in Prescient. The first empty share ends them. */
    static HeatCurve of(Row row, double capacity) throws BadInputException {
        HeatCurve curve = new HeatCurve(new ArrayList<>(), new ArrayList<>());
        double power = 0;
        double heat = 0;
        int count = 0;
        for (; row.has("Output_pct_" + count); count++) {
            double share = row.number("Output_pct_" + count);
            double next = Double.parseDouble(Decimals.rounded(share * capacity, 1));
            if (share == 0 && count > 0) {
                // Unused points are filled with zeros.
                continue;
            }
            if (next < power || share > 1.5) {
                throw row.fault(
                        "\"Output_pct_" + count + "\" is " + Decimals.plain(share)
                                + ", but the points must be shares of PMax MW that rise from 0 to 1",
                        "rts-curve");
            }
            if (count == 0 || next > power) {
                heat += (next - power) * row.number(count == 0 ? "HR_avg_0" : "HR_incr_" + count) / BTU_PER_KWH;
                power = next;
                curve.powers.add(power);
                curve.heats.add(heat);
            }
        }
        if (row.has("Output_pct_" + (count + 1))) {
            throw row.fault("\"Output_pct_" + count + "\" is empty, but a later point is not; fill it", "rts-curve");
        }
        return curve;
    }

    /** Whether it says nothing of any output above zero. */
    boolean isEmpty() {
        return powers.isEmpty() || powers.get(powers.size() - 1) == 0;
    }

    /** With a first point of no output and no heat. */
    HeatCurve fromOrigin() {
        return new HeatCurve(List.of(0.0, powers.get(0)), List.of(0.0, heats.get(0)));
    }

    /** The slope of the straight line through its ends, in MMBtu/MWh. For a single point, that from the origin. */
    double secant() {
        int last = powers.size() - 1;
        return last == 0
                ? heats.get(0) / powers.get(0)
                : (heats.get(last) - heats.get(0)) / (powers.get(last) - powers.get(0));
    }

    /** Where that line meets no output, in MMBtu an hour. */
    double intercept() {
        return Double.parseDouble(Decimals.rounded(heats.get(0) - secant() * powers.get(0), 8));
    }
}
