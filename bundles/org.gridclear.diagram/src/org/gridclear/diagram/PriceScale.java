package org.gridclear.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridclear.model.quantity.Decimals;

/** Colours for prices: one for each price if there are few, and otherwise one for each of seven equal ranges. */
final class PriceScale {
    /** A colour, for the prices from {@code least} up to those of the next band. */
    record Band(double least, Ink ink, String text) {}

    private static final List<Ink> INKS =
            List.of(Ink.PRICE_1, Ink.PRICE_2, Ink.PRICE_3, Ink.PRICE_4, Ink.PRICE_5, Ink.PRICE_6, Ink.PRICE_7);

    private final List<Band> bands = new ArrayList<>();

    PriceScale(double... prices) {
        double[] shown = Arrays.stream(prices)
                .filter(Double::isFinite)
                .map(PriceScale::shown)
                .sorted()
                .distinct()
                .toArray();
        int count = INKS.size();
        if (shown.length <= count) {
            for (int i = 0; i < shown.length; i++) {
                bands.add(new Band(
                        shown[i],
                        INKS.get(shown.length == 1 ? 1 : i * (count - 1) / (shown.length - 1)),
                        Decimals.rounded(shown[i], 2)));
            }
            return;
        }
        double step = (shown[shown.length - 1] - shown[0]) / count;
        for (int i = 0; i < count; i++) {
            double least = shown(shown[0] + i * step);
            bands.add(new Band(
                    least,
                    INKS.get(i),
                    Decimals.rounded(least, 2) + " to " + Decimals.rounded(shown[0] + (i + 1) * step, 2)));
        }
    }

    /** Prices that read the same get the same colour. */
    private static double shown(double price) {
        return Double.parseDouble(Decimals.rounded(price, 2));
    }

    List<Band> bands() {
        return bands;
    }

    /** No price leaves the bar hollow. */
    Ink ink(double price) {
        double rounded = shown(price);
        Ink ink = Ink.PAPER;
        for (Band band : bands) {
            ink = rounded >= band.least() ? band.ink() : ink;
        }
        return ink;
    }
}
