package org.gridclear.io.rts;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.gridclear.io.Draft;
import org.gridclear.io.Quantities;
import org.gridclear.io.Remark;
import org.gridclear.model.market.Branch;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Connection;
import org.gridclear.model.market.DcLink;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.Transformer;
import org.gridclear.model.market.Zone;
import org.gridclear.model.source.BadInputException;

/** Maps buses, areas, branches and DC lines. */
final class Grid {
    private static final MarketFactory FACTORY = MarketFactory.eINSTANCE;
    private static final Remark NO_RATING =
            Remark.note("rts-no-rating", "a branch has no flow limit where its Cont Rating is 0 or empty");
    private static final Remark DC_LINE = Remark.note(
            "rts-dc-line", "a DC line carries up to its MW Load in either direction without loss, as in Prescient");

    private final Draft draft;
    private final Map<String, Zone> zones = new LinkedHashMap<>();
    private final Map<String, Bus> buses = new HashMap<>();

    Grid(Draft draft) {
        this.draft = draft;
    }

    void addBuses(Table table) throws BadInputException {
        for (Row row : table.rows()) {
            draft.findings().attempt(() -> {
                if (!zones.containsKey(row.text("Area"))) {
                    zones.put(row.text("Area"), draft.add(FACTORY.createZone(), row.text("Area"), row.position()));
                }
            });
        }
        table.rows().forEach(row -> draft.findings().attempt(() -> addBus(row)));
        // A bus that is missing would be reported again wherever it is used.
        draft.findings().throwIfErrors();
    }

    void addBranch(Row row) throws BadInputException {
        double ratio = row.number("Tr Ratio", 0);
        Branch branch = FACTORY.createLine();
        if (ratio != 0) {
            Transformer transformer = FACTORY.createTransformer();
            transformer.setRatio(Quantities.of(ratio, null));
            branch = transformer;
        }
        connect(branch, row);
        branch.setReactance(Quantities.of(row.number("X"), "pu"));
        branch.setResistance(Quantities.unlessZero(row.optionalNumber("R"), "pu"));
        branch.setLimit(Quantities.unlessZero(row.number("Cont Rating", 0), "MW"));
        if (branch.getLimit() == null) {
            draft.findings().count(NO_RATING, row.position(), "row");
        }
        if (row.has("STE Rating")) {
            double rating = row.number("STE Rating");
            branch.setEmergencyLimit(Quantities.limit(rating == 0 ? Double.POSITIVE_INFINITY : rating));
        }
    }

    void addDcLine(Row row) throws BadInputException {
        DcLink link = FACTORY.createDcLink();
        connect(link, row);
        link.setLimit(Quantities.of(row.number("MW Load"), "MW"));
        draft.findings().count(DC_LINE, row.position(), "row");
    }

    Map<String, Zone> zones() {
        return zones;
    }

    /** The bus that a cell names. */
    Bus bus(Row row, String heading) throws BadInputException {
        // A data frame writes 4 as 4.0 in a column that has had an empty cell.
        String text = row.text(heading);
        String id = buses.containsKey(text) ? text : text.replaceFirst("\\.0+$", "");
        if (!buses.containsKey(id)) {
            throw row.fault("\"" + heading + "\" is " + id + ", which is no Bus ID of bus.csv", "rts-unknown-name");
        }
        return buses.get(id);
    }

    private void addBus(Row row) throws BadInputException {
        String id = row.text("Bus ID");
        if (buses.containsKey(id)) {
            throw row.fault("there is already a bus " + id + "; give each its own Bus ID", "rts-duplicate");
        }
        Bus bus = draft.add(FACTORY.createBus(), id, row.position());
        buses.put(id, bus);
        bus.setZone(zones.get(row.optionalText("Area")));
        bus.setReference(row.optionalText("Bus Type").equalsIgnoreCase("Ref"));
    }

    private void connect(Connection connection, Row row) throws BadInputException {
        connection.setFrom(bus(row, "From Bus"));
        connection.setTo(bus(row, "To Bus"));
        draft.add(connection, row.text("UID"), row.position());
    }
}
