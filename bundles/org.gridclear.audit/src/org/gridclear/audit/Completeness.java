package org.gridclear.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Account;
import org.gridclear.model.market.Award;
import org.gridclear.model.market.Branch;
import org.gridclear.model.market.BusResult;
import org.gridclear.model.market.ConstraintResult;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.Direction;
import org.gridclear.model.market.DispatchResult;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.FlowResult;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.Measured;
import org.gridclear.model.market.NetworkView;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.ProductResult;
import org.gridclear.model.market.Renewable;
import org.gridclear.model.market.Reserve;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Scenario;
import org.gridclear.model.market.StageResult;
import org.gridclear.model.market.Study;
import org.gridclear.model.market.Term;
import org.gridclear.model.market.UserConstraint;
import org.gridclear.model.results.Column;
import org.gridclear.model.structure.Design;
import org.gridclear.model.structure.SetParts;
import org.gridclear.model.structure.StageRules;
import org.gridclear.model.structure.Timing;
import org.gridclear.model.time.Period;

/** A cycle has one result for each stage and each element in service, and every column is full of numbers. */
final class Completeness {
    private final SystemView system;
    private final Snapshot first;
    private final Objections objections;
    private final Providers providers;

    Completeness(SystemView system, Snapshot first, Objections objections) {
        this.system = system;
        this.first = first;
        this.objections = objections;
        this.providers = new Providers(system);
    }

    /** Whether the run says what was cleared: a system, a design with stages, and the scenarios that it realises. */
    static boolean namesItsInputs(Run run, Objections objections) {
        Subject subject = objections.about("run");
        Study study = run.getStudy();
        if (study == null || study.getSystem() == null || study.getSystem().eIsProxy()) {
            subject.object(() -> "names no study with a system");
            return false;
        }
        if (run.getMarket() == null || Design.of(run.getMarket()).stages().isEmpty()) {
            subject.object(() -> "names no market with a stage");
        }
        List<Scenario> listed = run.getScenarios();
        if (study.getSystem().getElements().stream().anyMatch(Completeness::statesActual)) {
            if (!listed.isEmpty()) {
                subject.object(() -> "lists scenarios, but its system states what turns out");
            }
        } else {
            List<Scenario> expected = study.getScenarios() == null
                    ? List.of()
                    : SetParts.isMade(study.getScenarios())
                            ? run.getMade()
                            : study.getScenarios().getScenarios();
            if (listed.size() != expected.size() || !new HashSet<>(listed).containsAll(expected)) {
                subject.object(() -> "lists " + listed.size() + " scenarios, which are not the " + expected.size()
                        + " of its study");
            }
        }
        return objections.count() == 0;
    }

    private static boolean statesActual(Element element) {
        return ((element instanceof Renewable plant && plant.getActual() != null)
                        || (element instanceof Load load && load.getActual() != null))
                && !element.isOutOfService()
                && !((Participant) element).getBus().isOutOfService();
    }

    /** Whether a cycle is the one that is due, with as many stages as the design. */
    boolean isInPlace(Cycle cycle, int number, long offset, long minutes) {
        Subject subject = objections.about("cycle " + cycle.getNumber());
        int stages = system.design().stages().size();
        if (minutes <= 0) {
            subject.object(() -> "comes after the end of the run");
        } else if (cycle.getNumber() != number || cycle.getOffset() != offset || cycle.getMinutes() != minutes) {
            subject.object(() -> "lasts " + cycle.getMinutes() + " minutes from minute " + cycle.getOffset()
                    + ", but cycle " + number + " is due, of " + minutes + " minutes from minute " + offset);
        } else if (cycle.getStages().size() != stages) {
            subject.object(
                    () -> "has results for " + cycle.getStages().size() + " stages, but its design has " + stages);
        } else {
            return true;
        }
        return false;
    }

    /** The results of a cycle that is in its place. They are of use only if nothing was objected to. */
    List<Sheet> sheets(Cycle cycle) {
        List<Sheet> sheets = new ArrayList<>();
        long start = system.span().start() + cycle.getOffset();
        boolean whole = cycle.getMinutes() == system.span().minutes();

        // Outcomes can share a stage until one has been seen. Where they need not, a column may have either size.
        boolean unseen = cycle.getOffset() == 0;
        for (int i = 0; i < cycle.getStages().size(); i++) {
            StageRules rules = system.design().stages().get(i);
            Timing timing = system.timings().get(i);
            unseen &= !rules.isPerScenario() && timing.every() >= cycle.getMinutes();
            Columns columns = new Columns(
                    system,
                    new Period(start, timing.step()),
                    cycle.getMinutes() / timing.step(),
                    rules.isPerScenario() ? system.outcomes() : 1,
                    unseen && whole ? 1 : system.outcomes());
            String place = "stage " + rules.name() + (whole ? "" : ", cycle " + cycle.getNumber());
            Sheet sheet = sheet(place, i, cycle.getStages().get(i), columns, unseen);
            unseen = sheet.shared();
            sheets.add(sheet);
        }
        return sheets;
    }

    private Sheet sheet(String place, int stage, StageResult result, Columns columns, boolean unseen) {
        StageRules rules = system.design().stages().get(stage);
        Timing timing = system.timings().get(stage);
        Subject subject = objections.about(place);
        if (result.getStage() != rules.stage()) {
            subject.object(() -> "the result in its place belongs to another stage, or to none");
        }
        if (result.getStep() != timing.step()) {
            subject.object(() -> "has periods of " + result.getStep() + " minutes, but its step is " + timing.step());
        }
        BusResult[] buses = new BusResult[system.buses().size()];
        FlowResult[] flows = new FlowResult[system.connections().size()];
        List<Product> products = List.of();
        if (rules.dispatches()) {
            columns.numbers(subject, "cost", result.getCost());
            columns.numbers(subject, "shedding cost", result.getSheddingCost());
            columns.numbers(subject, "penalty cost", result.getPenaltyCost());
            buses(place, rules, result, columns, buses);
            flows(place, rules, result, columns, flows);
            products = products(place, rules, timing, result, columns);
            constraints(place, rules, timing, result, columns);
        } else if (!result.getBuses().isEmpty()
                || !result.getFlows().isEmpty()
                || !result.getProducts().isEmpty()) {
            subject.object(() -> "has prices, flows or products, but does not decide dispatch");
        }
        DispatchResult[] dispatch = dispatch(place, rules, result, columns);
        boolean shared = unseen && !columns.tellsOutcomesApart();
        return new Sheet(
                rules, timing, result, columns.start(), columns.periods(), shared, buses, flows, dispatch, products);
    }

    private void buses(String place, StageRules rules, StageResult result, Columns columns, BusResult[] buses) {
        align(place, system.buses(), result.getBuses(), BusResult::getBus, index -> true, buses);
        for (BusResult bus : buses) {
            if (bus != null) {
                Subject subject = objections.about(place, bus.getBus());
                columns.prices(subject, "price", bus.getPrice());
                columns.numbersIf(rules.network() == NetworkView.NODAL, subject, "angle", bus.getAngle());
                PriceRanges.check(subject, bus);
                columns.optional(subject, "spill", bus.getSpill());
            }
        }
    }

    private void flows(String place, StageRules rules, StageResult result, Columns columns, FlowResult[] flows) {
        IntPredicate seen = index -> system.isBetweenNodes(index, rules.network());
        align(place, system.connections(), result.getFlows(), FlowResult::getConnection, seen, flows);
        for (int i = 0; i < flows.length; i++) {
            FlowResult flow = flows[i];
            if (flow == null) {
                continue;
            }
            Subject subject = objections.about(place, flow.getConnection());
            columns.numbers(subject, "flow", flow.getFlow());
            columns.numbers(subject, "delivered power", flow.getDelivered());
            boolean alwaysSeen = true;
            for (StageRules each : system.design().stages()) {
                alwaysSeen &= system.isBetweenNodes(i, each.network());
            }
            if (alwaysSeen) {
                columns.numbers(subject, "rent", flow.getRent());
            } else {
                columns.optional(subject, "rent", flow.getRent());
            }
            if (flow.getConnection() instanceof Branch) {
                columns.prices(subject, "shadow price", flow.getShadowPrice());
                columns.optional(subject, "overload", flow.getOverload());
                if (rules.network() != NetworkView.NODAL && !seen.test(i)) {
                    subject.object(() -> "has a result, but the stage sees both its ends as one bus");
                }
            } else if (flow.getShadowPrice() != null) {
                subject.object(() -> "has a shadow price, which only a branch has");
            } else {
                columns.numbersIf(false, subject, "overload", flow.getOverload());
            }
        }
    }

    private DispatchResult[] dispatch(String place, StageRules rules, StageResult result, Columns columns) {
        DispatchResult[] dispatch = new DispatchResult[first.parties().size()];
        IntPredicate needed = index -> rules.dispatches()
                || (first.parties().get(index) instanceof Unit unit
                        && unit.switching().ability() == Switching.Ability.CERTAIN);
        align(place, system.participants(), result.getDispatch(), DispatchResult::getParticipant, needed, dispatch);
        for (Party party : first.parties()) {
            DispatchResult position = dispatch[party.index()];
            if (position != null) {
                Subject subject = objections.about(place, party.element());
                columns.numbersIf(party instanceof Unit, subject, "status", position.getOn());
                columns.numbersIf(rules.dispatches(), subject, "power", position.getPower());
                if (rules.dispatches()) {
                    schedule(subject, party, position, columns);
                }
            }
        }
        return dispatch;
    }

    private static void schedule(Subject subject, Party party, DispatchResult result, Columns columns) {
        columns.numbers(subject, "curtailed power", result.getCurtailed());
        columns.numbers(subject, "payment", result.getPayment());
        columns.numbers(subject, "cost", result.getCost());
        columns.numbersIf(party instanceof Unit, subject, "start cost", result.getStartCost());
        columns.numbersIf(party instanceof Party.Storage, subject, "charge", result.getCharge());
        columns.numbersIf(party instanceof Party.Storage, subject, "level", result.getLevel());
        columns.optional(subject, "ramp excess", result.getRampExcess());
        columns.optional(subject, "premium", result.getPremium());
        columns.optional(subject, "level shortfall", result.getLevelShortfall());
        int blocks =
                party instanceof Unit unit && unit.hasBlocks() ? unit.parts().size() : 0;
        if (result.getBlocks().size() != blocks) {
            subject.object(() -> "reports " + result.getBlocks().size() + " blocks, but should report " + blocks);
        }
        for (Column block : result.getBlocks()) {
            columns.numbers(subject, "a block's output", block);
        }
    }

    private List<Product> products(String place, StageRules rules, Timing timing, StageResult result, Columns columns) {
        Set<Object> due = new LinkedHashSet<>(rules.reserves() ? system.all(Reserve.class) : List.<Reserve>of());
        rules.ramps().forEach(step -> due.add(step.getDirection()));
        Set<Object> allowed = new HashSet<>(due);
        if (!rules.ramps().isEmpty()) {
            allowed.addAll(Direction.VALUES);
        }
        List<Product> products = new ArrayList<>();
        for (ProductResult bought : result.getProducts()) {
            Reserve reserve = bought.getReserve();
            Object key = reserve == null ? bought.getDirection() : reserve;
            String where = place + ", " + Product.name(bought);
            Subject subject = objections.about(where);
            due.remove(key);
            if (!allowed.remove(key) || (reserve != null && reserve.getDirection() != bought.getDirection())) {
                subject.object(() -> "is repeated, or is not a product that the stage buys");
                continue;
            }
            columns.numbers(subject, "requirement", bought.getRequirement());
            columns.numbers(subject, "amount bought", bought.getBought());
            columns.prices(subject, "price", bought.getPrice());
            double response = reserve == null
                    ? timing.response() / 60.0
                    : system.values().value(reserve.getResponse(), Double.POSITIVE_INFINITY);
            products.add(new Product(bought, response, awards(where, bought, columns), providers.offers(reserve)));
        }
        for (Object missing : due) {
            String name = missing instanceof Reserve reserve ? "reserve " + reserve.getName() : missing + "ward ramp";
            objections.about(place + ", " + name).object(() -> "has no result");
        }
        return products;
    }

    private Award[] awards(String place, ProductResult bought, Columns columns) {
        Award[] awards = new Award[system.participants().size()];
        align(place, system.participants(), bought.getAwards(), Award::getParticipant, index -> false, awards);
        for (int i = 0; i < awards.length; i++) {
            if (awards[i] != null) {
                Subject subject = objections.about(place, awards[i].getParticipant());
                columns.numbers(subject, "award", awards[i].getAmount());
                columns.numbers(subject, "payment", awards[i].getPayment());
                if (!providers.includes(i, bought.getReserve())) {
                    subject.object(() -> "has an award, but is not a provider");
                }
            }
        }
        return awards;
    }

    private void constraints(String place, StageRules rules, Timing timing, StageResult result, Columns columns) {
        List<UserConstraint> stated = system.all(UserConstraint.class);
        Set<UserConstraint> found = new HashSet<>();
        for (ConstraintResult held : result.getConstraints()) {
            UserConstraint constraint = held.getConstraint();
            if (constraint == null || !stated.contains(constraint) || !found.add(constraint)) {
                objections.about(place).object(() -> "a constraint's result is repeated, or names none in service");
                continue;
            }
            Subject subject = objections.about(place, constraint);
            Columns shape = constraint.isTotal() ? columns.forWholeCycle() : columns;
            shape.numbers(subject, "value", held.getValue());
            shape.prices(subject, "shadow price", held.getShadowPrice());
        }
        boolean atOnce = timing.every() >= system.timings().get(0).every();
        for (UserConstraint constraint : stated) {
            boolean holds = (atOnce || !constraint.isTotal())
                    && constraint.getTerms().stream().allMatch(term -> isSeen(term, rules.network()));
            if (holds && !found.contains(constraint)) {
                objections.about(place, constraint).object(() -> "has no result");
            }
        }
    }

    private boolean isSeen(Term term, NetworkView view) {
        int connection = system.number(term.getConnection());
        return term.getQuantity() != Measured.FLOW
                || (connection < 0 ? view == NetworkView.NODAL : system.isBetweenNodes(connection, view));
    }

    /** The accounts in the order of the participants. They are of use only if nothing was objected to. */
    List<Account> accounts(String place, List<Account> reported) {
        Account[] accounts = new Account[system.participants().size()];
        align(place, system.participants(), reported, Account::getParticipant, index -> true, accounts);
        Columns columns = new Columns(system, null, 1, system.outcomes(), system.outcomes());
        for (Account account : accounts) {
            if (account != null) {
                Subject subject = objections.about(place, account.getParticipant());
                for (Accounts.Item item : Accounts.Item.values()) {
                    columns.numbers(subject, item.label(), item.of(account));
                }
            }
        }
        return Arrays.asList(accounts);
    }

    /** Puts results in the order of their elements, without those that are repeated or not called for. */
    private <R> void align(
            String place,
            List<? extends Element> elements,
            List<R> results,
            Function<R, @Nullable Element> elementOf,
            IntPredicate needed,
            R[] aligned) {
        for (R result : results) {
            Element element = elementOf.apply(result);
            int index = system.number(element);
            if (element == null || element.eIsProxy()) {
                objections.about(place).object(() -> "a result names no element of the model");
            } else if (index < 0) {
                objections.about(place, element).object(() -> "has a result, but is not in service in this system");
            } else if (aligned[index] != null) {
                objections.about(place, element).object(() -> "has more than one result");
            } else {
                aligned[index] = result;
            }
        }
        for (int index = 0; index < aligned.length; index++) {
            if (aligned[index] == null && needed.test(index)) {
                objections.about(place, elements.get(index)).object(() -> "has no result");
            }
        }
    }
}
