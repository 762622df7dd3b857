package org.gridclear.io.json;

import java.util.List;
import org.gridclear.io.Quantities;
import org.gridclear.model.market.Store;
import org.gridclear.model.market.StoreKind;
import org.gridclear.model.source.BadInputException;

/** Maps a storage unit of UnitCommitment.jl. */
final class UcjlStorage {
    private static final String SIMULTANEOUS = "Allow simultaneous charging and discharging";

    private UcjlStorage() {}

    static void map(Store store, Node node, Steps steps) throws BadInputException {
        int count = steps.count();
        for (String field : List.of("Minimum charge rate (MW)", "Minimum discharge rate (MW)")) {
            if (steps.unlessZero(node.series(field, count, 0), null) != null) {
                throw node.get(field)
                        .fault("cannot be modelled: a store runs at any rate from 0; remove it", "ucjl-unsupported");
            }
        }
        store.setKind(StoreKind.BATTERY);
        store.setCharge(steps.unlessZero(node.get("Maximum charge rate (MW)").series(count), "MW"));
        store.setDischarge(steps.power(node.get("Maximum discharge rate (MW)")));
        store.setChargeCost(steps.priceUnlessZero(node.get("Charge cost ($/MW)")));
        store.setDischargeCost(steps.priceUnlessZero(node.get("Discharge cost ($/MW)")));
        if (node.has("Charge efficiency")) {
            store.setChargeEfficiency(steps.series(node.get("Charge efficiency").series(count), null));
        }
        if (node.has("Discharge efficiency")) {
            store.setDischargeEfficiency(
                    steps.series(node.get("Discharge efficiency").series(count), null));
        }
        store.setLeakage(steps.unlessZero(hourlyLoss(node, steps), null));
        store.setExclusive(node.has(SIMULTANEOUS) && !constantFlag(node.get(SIMULTANEOUS), count));
        levels(store, node, steps);
    }

    private static void levels(Store store, Node node, Steps steps) throws BadInputException {
        int last = steps.count() - 1;
        double[] least = node.series("Minimum level (MWh)", steps.count(), 0);
        double[] most = node.get("Maximum level (MWh)").series(steps.count());
        most[last] = Math.min(most[last], node.number("Last period maximum level (MWh)", most[last]));
        double target = node.number("Last period minimum level (MWh)", least[last]);
        store.setMinimum(steps.unlessZero(least, "MWh"));
        store.setCapacity(steps.series(most, "MWh"));
        store.setInitial(Quantities.of(node.number("Initial level (MWh)", 0), "MWh"));
        store.setTarget(target > least[last] ? Quantities.of(target, "MWh") : null);
    }

    private static double[] hourlyLoss(Node node, Steps steps) throws BadInputException {
        double[] loss = node.series("Loss factor", steps.count(), 0);
        for (int t = 0; t < loss.length; t++) {
            if (loss[t] < 0 || loss[t] > 1) {
                throw node.get("Loss factor").fault("must be from 0 to 1", "json-value");
            }
            loss[t] = Quantities.tidy(1 - Math.pow(1 - loss[t], steps.hourly(1)));
        }
        return loss;
    }

    private static boolean constantFlag(Node field, int count) throws BadInputException {
        List<Node> flags = field.periods(count);
        for (Node flag : flags) {
            if (flag.flag() != flags.get(0).flag()) {
                throw field.fault("cannot change over time; give one value", "ucjl-unsupported");
            }
        }
        return flags.get(0).flag();
    }
}
