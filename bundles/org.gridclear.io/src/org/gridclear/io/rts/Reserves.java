package org.gridclear.io.rts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridclear.io.Draft;
import org.gridclear.io.Quantities;
import org.gridclear.io.Remark;
import org.gridclear.io.rts.Pointers.Column;
import org.gridclear.model.market.Direction;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.Reserve;
import org.gridclear.model.market.ReserveOffer;
import org.gridclear.model.market.Zone;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Position;

/** Maps the products of reserves.csv, and those that only a pointer names. */
final class Reserves {
    /** The products that Prescient knows, with its default times in minutes and penalties in dollars for a MWh. */
    private enum Kind {
        SPIN_UP(Direction.UP, 10, 2000),
        REG_UP(Direction.UP, 5, 2500),
        REG_DOWN(Direction.DOWN, 5, 2500),
        FLEX_UP(Direction.UP, 20, 1100),
        FLEX_DOWN(Direction.DOWN, 20, 1100);

        final Direction direction;
        final int response;
        final double penalty;

        Kind(Direction direction, int response, double penalty) {
            this.direction = direction;
            this.response = response;
            this.penalty = penalty;
        }
    }

    private static final MarketFactory FACTORY = MarketFactory.eINSTANCE;
    private static final String RESERVE = "Reserve";
    private static final String REQUIREMENT = "Requirement";
    private static final double OTHER_PENALTY = 1000;
    private static final Remark NOT_BOUGHT = Remark.note(
            "rts-reserve-not-bought",
            "a reserve without a series that the DAY_AHEAD Reserve_Products do not list is dropped, as in Prescient");
    private static final Remark DAY_AHEAD_ONLY = Remark.note(
            "rts-reserves",
            "reserves are bought a day ahead, each apart from the others, and are free to be used in real time; Prescient also holds them in real time");

    private final Draft draft;
    private final Map<String, Zone> zones;
    private final Pointers pointers;
    private final Simulation simulation;
    private final List<Participant> units;

    Reserves(Draft draft, Grid grid, Pointers pointers, Simulation simulation, List<Participant> units) {
        this.draft = draft;
        this.zones = grid.zones();
        this.pointers = pointers;
        this.simulation = simulation;
        this.units = units;
    }

    void map(Table table) {
        Map<String, Position> unlisted = pointers.objects(RESERVE);
        for (Row row : table.rows()) {
            draft.findings().attempt(() -> {
                unlisted.remove(row.text("Reserve Product"));
                map(row.text("Reserve Product"), row);
            });
        }
        unlisted.forEach((name, position) ->
                draft.findings().attempt(() -> map(name, new Row(table, position, List.of()))));
    }

    private void map(String name, Row row) throws BadInputException {
        // Spin_Up_R1 is the spinning reserve of area 1.
        String[] parts = name.split("_R", 2);
        Optional<Kind> kind = Stream.of(Kind.values())
                .filter(known -> known.name().equalsIgnoreCase(parts[0]))
                .findFirst();
        pointers.dropActual(RESERVE, name, REQUIREMENT);
        Optional<Column> series = pointers.forecast(RESERVE, name, REQUIREMENT);
        if (series.isEmpty() && !simulation.buys(parts[0]) && !simulation.buys(name)) {
            draft.findings().count(NOT_BOUGHT, row.position(), "reserve");
            return;
        }
        Reserve reserve = draft.add(FACTORY.createReserve(), name, row.position());
        reserve.setRequirement(
                series.isPresent()
                        ? pointers.expression(series.get())
                        : Quantities.of(row.number("Requirement (MW)"), "MW"));
        reserve.setDirection(direction(name, row, kind));
        reserve.setShortfall(Quantities.of(kind.map(known -> known.penalty).orElse(OTHER_PENALTY), "USD/MWh"));
        response(reserve, row, kind);
        List<String> areas = row.list("Eligible Regions");
        confine(reserve, row, areas.isEmpty() && kind.isPresent() && parts.length > 1 ? List.of(parts[1]) : areas);
        offer(reserve, row);
        draft.findings().count(DAY_AHEAD_ONLY, row.position(), "reserve");
    }

    private static Direction direction(String name, Row row, Optional<Kind> kind) throws BadInputException {
        Direction stated = Direction.get(Table.lower(row.optionalText("Direction")));
        if (stated != null) {
            return stated;
        }
        if (row.has("Direction") || kind.isEmpty()) {
            throw row.fault(
                    "the reserve " + name + " needs a \"Direction\" of Up or Down in reserves.csv", "rts-value");
        }
        return kind.get().direction;
    }

    private static void response(Reserve reserve, Row row, Optional<Kind> kind) throws BadInputException {
        String heading = "Timeframe (sec)";
        if (row.has(heading)) {
            double minutes = row.number(heading) / 60;
            if (minutes < 1 || minutes != (long) minutes) {
                throw row.fault(
                        "\"" + heading + "\" must be a whole number of minutes: 60, 120 and so on", "rts-value");
            }
            reserve.setResponse(Quantities.duration((long) minutes));
        } else {
            kind.ifPresent(known -> reserve.setResponse(Quantities.duration(known.response)));
        }
        reserve.setRamping(reserve.getResponse() != null);
    }

    private void confine(Reserve reserve, Row row, List<String> areas) throws BadInputException {
        for (String area : areas) {
            if (!zones.containsKey(area)) {
                throw row.fault(
                        "the reserve " + reserve.getName() + " is for area " + area + ", which bus.csv does not have",
                        "rts-unknown-name");
            }
        }
        if (!areas.containsAll(zones.keySet())) {
            areas.forEach(area -> reserve.getZones().add(zones.get(area)));
        }
    }

    /** Without a list of categories no unit names the reserve, which opens it to all thermal units. */
    private void offer(Reserve reserve, Row row) throws BadInputException {
        String heading = row.has("Eligible Gen Types") ? "Eligible Gen Types" : "Eligible Device SubCategories";
        List<String> categories = row.list(heading);
        if (categories.isEmpty()
                && !row.list("Eligible Device Categories").stream().allMatch("Generator"::equalsIgnoreCase)) {
            throw row.fault(
                    "of \"Eligible Device Categories\" only Generator is known; list categories of gen.csv in \""
                            + heading + '"',
                    "rts-unsupported");
        }
        List<Participant> eligible = units.stream()
                .filter(unit -> categories.stream().anyMatch(unit.getTechnology()::equalsIgnoreCase))
                .filter(unit -> reserve.getZones().isEmpty()
                        || reserve.getZones().contains(unit.getBus().getZone()))
                .toList();
        if (eligible.isEmpty() && !categories.isEmpty()) {
            throw row.fault(
                    "no unit in the regions of " + reserve.getName() + " has a Category that \"" + heading
                            + "\" lists; add one to the list",
                    "rts-no-provider");
        }
        for (Participant unit : eligible) {
            ReserveOffer offer = FACTORY.createReserveOffer();
            offer.setReserve(reserve);
            unit.getProvides().add(offer);
        }
    }
}
