package org.gridclear.io.rts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gridclear.io.Draft;
import org.gridclear.io.Remark;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.Participant;
import org.gridclear.model.source.BadInputException;

/** Sorts the rows of gen.csv by their Unit Type, and has each mapped as its kind needs. */
final class Units {
    private static final MarketFactory FACTORY = MarketFactory.eINSTANCE;
    private static final Remark NO_POWER = Remark.note(
            "rts-no-power", "synchronous condensers, and other thermal units with a PMax MW of 0, are dropped");
    private static final Remark NO_VOLUME = Remark.warning(
            "rts-no-volume", "a storage unit or CSP plant without a row in storage.csv is dropped, as in Prescient");

    private final Draft draft;
    private final Grid grid;
    private final ThermalUnits thermal;
    private final Plants plants;
    private final Stores stores;
    private final Set<String> names = new HashSet<>();
    private final List<Participant> units = new ArrayList<>();

    Units(Draft draft, Grid grid, Pointers pointers, Table initialStatus, Table storage) {
        this.draft = draft;
        this.grid = grid;
        thermal = new ThermalUnits(draft, pointers, initialStatus);
        plants = new Plants(draft, pointers);
        stores = new Stores(draft, pointers, storage);
    }

    /** The units that became participants. */
    List<Participant> map(Table table) {
        table.rows().forEach(row -> draft.findings().attempt(() -> map(row)));
        thermal.reportUnknownStatus(names);
        stores.reportUnused();
        return units;
    }

    private void map(Row row) throws BadInputException {
        String name = row.text("GEN UID");
        if (!names.add(Table.lower(name))) {
            throw row.fault("there is already a unit " + name + "; give each its own GEN UID", "rts-duplicate");
        }
        String type = Table.lower(row.text("Unit Type"));
        switch (row.optionalText("Fuel").equalsIgnoreCase("Storage") ? "storage" : type) {
            case "wind" -> plants.map(add(FACTORY.createWind(), row), row);
            case "pv", "rtpv" -> plants.map(add(FACTORY.createSolar(), row), row);
            case "hydro", "ror" -> plants.map(add(FACTORY.createProfiled(), row), row);
            case "storage", "csp" -> {
                Optional<Row> head = stores.head(name);
                if (head.isPresent()) {
                    stores.map(add(FACTORY.createStore(), row), row, head.get(), type.equals("csp"));
                } else {
                    draft.findings().count(NO_VOLUME, row.position(), "unit");
                }
            }
            default -> {
                if (row.number("PMax MW") == 0 && row.number("PMin MW", 0) == 0) {
                    draft.findings().count(NO_POWER, row.position(), "unit");
                } else {
                    thermal.map(add(FACTORY.createGenerator(), row), row);
                }
            }
        }
    }

    private <T extends Participant> T add(T unit, Row row) throws BadInputException {
        unit.setBus(grid.bus(row, "Bus ID"));
        unit.setTechnology(row.text(row.has("Category") ? "Category" : "Unit Type"));
        units.add(unit);
        return draft.add(unit, row.text("GEN UID"), row.position());
    }
}
