package org.gridclear.io.json;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.gridclear.io.Draft;
import org.gridclear.io.Remark;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.Market;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.NetworkView;
import org.gridclear.model.market.Offer;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.Renewable;
import org.gridclear.model.market.Stage;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Position;

/** Maps an instance of UnitCommitment.jl, up to version 0.4 of its format. */
final class UcjlMapping {
    private static final MarketFactory FACTORY = MarketFactory.eINSTANCE;
    private static final Pattern KNOWN_VERSION = Pattern.compile("v?0\\.[1-4]([.+-].*)?");
    private static final double BALANCE_PENALTY = 1000;
    private static final Remark SURPLUS = Remark.note(
            "ucjl-surplus",
            "the power balance penalty also prices surplus, as the format documents; UnitCommitment.jl itself allows none");
    private static final Remark NO_LINES =
            Remark.note("ucjl-no-lines", "there are several buses but no lines, so all are cleared as one bus");

    private final Node file;
    private final Draft draft;
    private final Node parameters;
    private final Steps steps;
    private final UcjlNetwork network;
    private final UcjlReserves reserves;
    private final Set<String> participants = new HashSet<>();

    UcjlMapping(Node file, Draft draft) throws BadInputException {
        this.file = file;
        this.draft = draft;
        parameters = file.get("Parameters");
        if (parameters.has("Version")) {
            Node version = parameters.get("Version");
            if (!KNOWN_VERSION.matcher(version.text()).matches()) {
                throw version.fault("is " + version.text() + ", but only versions up to 0.4 are read", "ucjl-version");
            }
        }
        steps = Steps.of(parameters);
        network = new UcjlNetwork(draft, steps);
        reserves = new UcjlReserves(draft, steps);
    }

    void map() throws BadInputException {
        // These describe a file, and play no part when it is cleared alone.
        file.find("SOURCE");
        parameters.find("Scenario name");
        parameters.find("Scenario weight");
        penalty();
        network.map(file);
        reserves.map(file, parameters);
        draft.findings().throwIfErrors();

        file.get("Generators");
        for (Node unit : file.section("Generators")) {
            draft.findings().attempt(() -> generator(unit));
        }
        for (Node store : file.section("Storage units")) {
            draft.findings().attempt(() -> UcjlStorage.map(add(FACTORY.createStore(), store), store, steps));
        }
        for (Node load : file.section("Price-sensitive loads")) {
            draft.findings().attempt(() -> consumer(load));
        }
        for (Node bus : file.section("Buses")) {
            draft.findings().attempt(() -> load(bus));
        }
        draft.findings().throwIfErrors();
        reserves.requireProviders();
        draft.study("Benchmark", market(), steps.horizon(), steps.minutes(), 0.1);
    }

    private void penalty() throws BadInputException {
        String field = "Power balance penalty ($/MW)";
        Position position = parameters.find(field).orElse(parameters).position();
        draft.system().setLostLoad(draft.place(steps.price(parameters, field, BALANCE_PENALTY), position));
        draft.system().setSpill(draft.place(steps.price(parameters, field, BALANCE_PENALTY), position));
        draft.findings().add(SURPLUS.at(position));
    }

    private Market market() throws BadInputException {
        if (!network.lacksLines()) {
            return draft.design(network.hasContingencies() ? "SecureCommitment" : "Commitment");
        }
        draft.findings().add(NO_LINES.at(file.get("Buses").position()));
        Market market = draft.declare(FACTORY.createMarket(), "OneBus");
        market.setBase(draft.design("Commitment"));
        Stage stage = FACTORY.createStage();
        stage.setName(market.getBase().getStages().get(0).getName());
        stage.setNetwork(NetworkView.SINGLE);
        market.getStages().add(stage);
        return market;
    }

    private void generator(Node node) throws BadInputException {
        String type = node.has("Type") ? node.get("Type").text() : "Thermal";
        if (type.equalsIgnoreCase("Thermal")) {
            Generator unit = add(FACTORY.createGenerator(), node);
            new UcjlThermal(node, unit, draft, steps).map(!reserves.hasFlexiramp());
            reserves.offer(unit, node);
        } else if (type.equalsIgnoreCase("Profiled")) {
            Renewable plant = add(FACTORY.createProfiled(), node);
            Profiles.set(
                    plant,
                    node,
                    node.series("Minimum power (MW)", steps.count(), 0),
                    node.get("Maximum power (MW)").series(steps.count()),
                    steps.minutes());
            plant.setPrice(steps.priceUnlessZero(node.get("Cost ($/MW)")));
        } else {
            throw node.get("Type").fault("must be \"Thermal\" or \"Profiled\", but is \"" + type + '"', "json-value");
        }
    }

    private void consumer(Node node) throws BadInputException {
        Offer bid = FACTORY.createOffer();
        bid.setSize(steps.power(node.get("Demand (MW)")));
        bid.setPrice(steps.series(steps.hourly(node.get("Revenue ($/MW)").series(steps.count())), "USD/MWh"));
        add(FACTORY.createConsumer(), node).getBids().add(bid);
    }

    private void load(Node bus) throws BadInputException {
        Node field = bus.get("Load (MW)");
        Expression demand = steps.unlessZero(field.series(steps.count()), "MW");
        if (demand != null) {
            Load load = draft.add(FACTORY.createLoad(), unique("Load_" + bus.key()), field.position());
            load.setBus(network.bus(bus.key()));
            load.setDemand(demand);
        }
    }

    private <T extends Participant> T add(T participant, Node node) throws BadInputException {
        participant.setBus(network.bus(node.get("Bus")));
        return draft.add(participant, unique(node.key()), node.position());
    }

    /** Each section of the file has its own names, but the participants of a system share theirs. */
    private String unique(String wanted) {
        String name = wanted;
        for (int i = 2; !participants.add(name); i++) {
            name = wanted + "_" + i;
        }
        return name;
    }
}
