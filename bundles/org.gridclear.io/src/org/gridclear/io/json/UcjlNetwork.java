package org.gridclear.io.json;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridclear.io.Draft;
import org.gridclear.io.Quantities;
import org.gridclear.io.Remark;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Contingency;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Line;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.source.BadInputException;

/** Maps the buses, lines and contingencies of an instance of UnitCommitment.jl. */
final class UcjlNetwork {
    private static final MarketFactory FACTORY = MarketFactory.eINSTANCE;
    private static final double FLOW_PENALTY = 5000;
    private static final Remark SEVERAL_LINES = Remark.warning(
            "ucjl-several-lines",
            "a contingency takes out all its lines at once; UnitCommitment.jl takes out only the first");
    private static final Remark EMPTY_CONTINGENCY =
            Remark.note("ucjl-empty-contingency", "a contingency that affects nothing is dropped");

    private final Draft draft;
    private final Steps steps;
    private final Map<String, Bus> buses = new HashMap<>();
    private final Map<String, Line> lines = new HashMap<>();
    private boolean contingencies;

    UcjlNetwork(Draft draft, Steps steps) {
        this.draft = draft;
        this.steps = steps;
    }

    void map(Node file) throws BadInputException {
        file.get("Buses");
        for (Node bus : file.section("Buses")) {
            buses.put(bus.key(), draft.add(FACTORY.createBus(), bus.key(), bus.position()));
        }
        for (Node line : file.section("Transmission lines")) {
            draft.findings().attempt(() -> line(line));
        }
        for (Node contingency : file.section("Contingencies")) {
            draft.findings().attempt(() -> contingency(contingency));
        }
    }

    boolean hasContingencies() {
        return contingencies;
    }

    boolean lacksLines() {
        return lines.isEmpty() && buses.size() > 1;
    }

    Bus bus(String name) {
        return buses.get(name);
    }

    Bus bus(Node reference) throws BadInputException {
        return reference.among(buses, "Buses");
    }

    private void line(Node node) throws BadInputException {
        Line line = draft.add(FACTORY.createLine(), node.key(), node.position());
        lines.put(node.key(), line);
        line.setFrom(bus(node.get("Source bus")));
        line.setTo(bus(node.get("Target bus")));
        // Flows follow from the ratios of susceptances alone, as in UnitCommitment.jl.
        node.find("Reactance (ohms)");
        Node susceptance = node.get("Susceptance (S)");
        if (!Double.isFinite(1 / susceptance.number())) {
            throw susceptance.fault("is 0, so the line carries nothing; remove the line", "json-value");
        }
        line.setReactance(draft.place(Quantities.of(1 / susceptance.number(), "pu"), susceptance.position()));
        if (node.has("Normal flow limit (MW)")) {
            line.setLimit(limit(node.get("Normal flow limit (MW)")));
            line.setEmergencyLimit(FACTORY.createUnlimited());
        }
        if (node.has("Emergency flow limit (MW)")) {
            line.setEmergencyLimit(limit(node.get("Emergency flow limit (MW)")));
        }
        Expression penalty = steps.price(node, "Flow limit penalty ($/MW)", FLOW_PENALTY);
        line.setOverload(line.getEmergencyLimit() == null ? null : penalty);
    }

    private Expression limit(Node field) throws BadInputException {
        return draft.place(steps.power(field), field.position());
    }

    private void contingency(Node node) throws BadInputException {
        for (String field : List.of("Affected generators", "Affected units")) {
            if (!node.list(field).isEmpty()) {
                throw node.get(field)
                        .fault("cannot be modelled: a contingency is the loss of lines; remove it", "ucjl-unsupported");
            }
        }
        Contingency contingency = FACTORY.createContingency();
        for (Node line : node.list("Affected lines")) {
            contingency.getBranches().add(line.among(lines, "Transmission lines"));
        }
        if (contingency.getBranches().isEmpty()) {
            draft.findings().count(EMPTY_CONTINGENCY, node.position(), "place");
            return;
        }
        if (contingency.getBranches().size() > 1) {
            draft.findings().count(SEVERAL_LINES, node.position(), "place");
        }
        draft.add(contingency, node.key(), node.position());
        contingencies = true;
    }
}
