package org.gridclear.io.json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridclear.io.Draft;
import org.gridclear.io.Quantities;
import org.gridclear.io.Remark;
import org.gridclear.model.market.Direction;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.Operator;
import org.gridclear.model.market.Reserve;
import org.gridclear.model.market.ReserveOffer;
import org.gridclear.model.market.SeriesLiteral;
import org.gridclear.model.source.BadInputException;

/** Maps the reserves of an instance of UnitCommitment.jl, and who may provide them. */
final class UcjlReserves {
    private static final MarketFactory FACTORY = MarketFactory.eINSTANCE;
    private static final String OLD_AMOUNT = "Spinning (MW)";
    private static final String OLD_PENALTY = "Reserve shortfall penalty ($/MW)";
    private static final String OLD_ELIGIBILITY = "Provides spinning reserves?";
    private static final Remark FLEXIRAMP = Remark.warning(
            "ucjl-flexiramp",
            "a flexiramp product becomes an upward and a downward ramping reserve, held by units that are on in the period; UnitCommitment.jl also counts units that are about to start or stop");
    private static final Remark OLD_FIELD = Remark.warning(
            "ucjl-old-field",
            "a field of version 0.2 on reserves is dropped, as in UnitCommitment.jl; use \"Shortfall penalty ($/MW)\" of a reserve and \"Reserve eligibility\" of a unit");
    private static final Remark ALL_PROVIDE = Remark.note(
            "ucjl-all-provide",
            "a unit without \"" + OLD_ELIGIBILITY
                    + "\" provides spinning reserve, as in version 0.2; later versions leave it out");

    private final Draft draft;
    private final Steps steps;
    private final Map<String, List<Reserve>> products = new HashMap<>();
    private final Map<Reserve, Node> unprovided = new LinkedHashMap<>();
    private boolean old;
    private boolean flexiramp;

    UcjlReserves(Draft draft, Steps steps) {
        this.draft = draft;
        this.steps = steps;
    }

    void map(Node file, Node parameters) throws BadInputException {
        old = file.has("Reserves") && file.get("Reserves").has(OLD_AMOUNT);
        if (old) {
            Node amount = file.get("Reserves").get(OLD_AMOUNT);
            products.put(OLD_AMOUNT, reserve("Spinning", amount, amount, parameters.find(OLD_PENALTY)));
            return;
        }
        parameters.find(OLD_PENALTY).ifPresent(field -> draft.findings().count(OLD_FIELD, field.position(), "place"));
        for (Node product : file.section("Reserves")) {
            draft.findings().attempt(() -> product(product));
        }
    }

    boolean hasFlexiramp() {
        return flexiramp;
    }

    void offer(Generator unit, Node node) throws BadInputException {
        if (old) {
            offerAsOfOld(unit, node);
            return;
        }
        Optional<Node> oldField = node.find(OLD_ELIGIBILITY);
        if (oldField.isPresent() && !products.isEmpty()) {
            draft.findings().count(OLD_FIELD, oldField.get().position(), "place");
        }
        Set<Reserve> eligible = new LinkedHashSet<>();
        for (Node name : node.list("Reserve eligibility")) {
            eligible.addAll(name.among(products, "Reserves"));
        }
        eligible.forEach(reserve -> provide(unit, reserve));
    }

    /** The model would open a reserve that no unit names to all of them. */
    void requireProviders() {
        unprovided.values().stream()
                .distinct()
                .forEach(node -> draft.findings()
                        .add(node.fault(
                                "is required, but no unit is eligible for it; make one eligible, or remove the reserve",
                                "ucjl-no-provider")));
    }

    private void offerAsOfOld(Generator unit, Node node) throws BadInputException {
        boolean stated = node.has(OLD_ELIGIBILITY);
        List<Node> flags = stated ? node.get(OLD_ELIGIBILITY).periods(steps.count()) : List.of();
        double[] share = new double[steps.count()];
        for (int t = 0; t < share.length; t++) {
            share[t] = !stated || flags.get(t).flag() ? 1 : 0;
        }
        Expression eligible = steps.unlessZero(share, null);
        if (eligible == null) {
            return;
        }
        for (Reserve reserve : products.get(OLD_AMOUNT)) {
            ReserveOffer offer = provide(unit, reserve);
            if (eligible instanceof SeriesLiteral) {
                offer.setSize(Quantities.combine(EcoreUtil.copy(unit.getCapacity()), Operator.TIMES, eligible));
            }
            if (!stated) {
                draft.findings().count(ALL_PROVIDE, node.position(), "unit");
            }
        }
    }

    private ReserveOffer provide(Generator unit, Reserve reserve) {
        ReserveOffer offer = FACTORY.createReserveOffer();
        offer.setReserve(reserve);
        unit.getProvides().add(offer);
        unprovided.remove(reserve);
        return offer;
    }

    private void product(Node node) throws BadInputException {
        String type = node.get("Type").text();
        Node amount = node.get("Amount (MW)");
        Optional<Node> penalty = node.find("Shortfall penalty ($/MW)");
        if (type.equalsIgnoreCase("spinning")) {
            products.put(node.key(), reserve(node.key(), node, amount, penalty));
        } else if (type.equalsIgnoreCase("flexiramp")) {
            List<Reserve> both = new ArrayList<>();
            for (Direction direction : Direction.values()) {
                for (Reserve reserve : reserve(node.key() + "_" + direction, node, amount, penalty)) {
                    reserve.setDirection(direction);
                    reserve.setRamping(true);
                    reserve.setResponse(Quantities.duration(steps.minutes()));
                    both.add(reserve);
                }
            }
            products.put(node.key(), both);
            flexiramp = true;
            draft.findings().count(FLEXIRAMP, node.position(), "reserve");
        } else {
            throw node.get("Type").fault("must be \"spinning\" or \"flexiramp\", but is \"" + type + '"', "json-value");
        }
    }

    /** One reserve, or none if nothing is required. */
    private List<Reserve> reserve(String name, Node node, Node amount, Optional<Node> penalty)
            throws BadInputException {
        Expression requirement = steps.unlessZero(amount.series(steps.count()), "MW");
        if (requirement == null) {
            return List.of();
        }
        Reserve reserve = draft.add(FACTORY.createReserve(), name, node.position());
        reserve.setRequirement(draft.place(requirement, amount.position()));
        if (penalty.isPresent()) {
            double[] prices = penalty.get().series(steps.count());
            long hard = Arrays.stream(prices).filter(price -> price < 0).count();
            if (hard == 0) {
                reserve.setShortfall(steps.series(steps.hourly(prices), "USD/MWh"));
            } else if (hard < prices.length) {
                throw penalty.get()
                        .fault(
                                "is negative in some steps only, but a requirement is either hard or priced throughout; use a high penalty there",
                                "ucjl-unsupported");
            }
        }
        unprovided.put(reserve, node);
        return List.of(reserve);
    }
}
