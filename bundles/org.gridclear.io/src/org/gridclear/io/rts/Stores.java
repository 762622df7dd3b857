package org.gridclear.io.rts;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gridclear.io.Draft;
import org.gridclear.io.Quantities;
import org.gridclear.io.Remark;
import org.gridclear.model.market.Store;
import org.gridclear.model.market.StoreKind;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Position;

/** Maps storage units and concentrating solar plants, from their rows of gen.csv and storage.csv. */
final class Stores {
    private static final double MWH_PER_GWH = 1000;
    private static final String INFLOW = "Natural_Inflow";
    private static final String EFFICIENCY = "Storage Roundtrip Efficiency";
    private static final Remark STORAGE = Remark.note(
            "rts-storage",
            "a storage unit has all its losses in charging, has no minimum output, ramp or inflow limit, and ends each day-ahead clearing at or above its initial level; Prescient leaves it out");
    private static final Remark CSP = Remark.note(
            "rts-csp",
            "a CSP plant is a reservoir filled by its inflow, without its minimum output and times, ramp, heat curve, costs of starts and stops, and inflow limit; Prescient leaves it out");
    private static final Remark UNUSED = Remark.note(
            "rts-unused-storage",
            "tail reservoirs, and those of plants that follow series or are not in gen.csv, are dropped");

    private final Draft draft;
    private final Pointers pointers;
    private final Table table;
    private final Set<Position> used = new HashSet<>();

    Stores(Draft draft, Pointers pointers, Table table) {
        this.draft = draft;
        this.pointers = pointers;
        this.table = table;
    }

    /** The row of storage.csv that holds a unit's energy. */
    Optional<Row> head(String unit) throws BadInputException {
        Optional<Row> head = Optional.empty();
        for (Row row : table.rows()) {
            if (row.text("GEN UID").equals(unit)
                    && !row.optionalText("position").equalsIgnoreCase("tail")) {
                if (head.isPresent()) {
                    throw row.fault(
                            unit + " has a second storage; remove one, or give it the position tail", "rts-duplicate");
                }
                head = Optional.of(row);
            }
        }
        return head;
    }

    void map(Store store, Row unit, Row head, boolean solar) throws BadInputException {
        used.add(head.position());
        double initial = Quantities.tidy(MWH_PER_GWH * head.optionalNumber("Initial Volume GWh"));
        double capacity = Quantities.tidy(MWH_PER_GWH * head.number("Max Volume GWh"));
        store.setKind(solar ? StoreKind.RESERVOIR : StoreKind.BATTERY);
        store.setDischarge(Quantities.of(unit.number("PMax MW"), "MW"));
        store.setCapacity(draft.place(Quantities.of(capacity, "MWh"), head.position()));
        store.setInitial(draft.place(Quantities.of(initial, "MWh"), head.position()));
        store.setTarget(Quantities.unlessZero(initial, "MWh"));
        store.setDischargeCost(Quantities.unlessZero(unit.optionalNumber("VOM"), "USD/MWh"));
        if (!solar) {
            double efficiency = unit.number(EFFICIENCY);
            store.setCharge(Quantities.unlessZero(unit.number("Pump Load MW"), "MW"));
            store.setChargeEfficiency(Quantities.of(efficiency, efficiency > 1 ? "%" : null));
        }
        for (String object : List.of(head.optionalText("Storage"), store.getName())) {
            if (store.getInflow() == null) {
                pointers.dropActual("Generator", object, INFLOW);
                pointers.forecast("Generator", object, INFLOW, store.getName())
                        .ifPresent(column -> store.setInflow(pointers.expression(column)));
            }
        }
        draft.findings().count(solar ? CSP : STORAGE, unit.position(), "unit");
    }

    void reportUnused() {
        table.rows().stream()
                .filter(row -> !used.contains(row.position()))
                .forEach(row -> draft.findings().count(UNUSED, row.position(), "row"));
    }
}
