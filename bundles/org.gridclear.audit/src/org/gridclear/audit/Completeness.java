package org.gridclear.audit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Account;
import org.gridclear.model.market.Branch;
import org.gridclear.model.market.BusResult;
import org.gridclear.model.market.Connection;
import org.gridclear.model.market.DispatchResult;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.FlowResult;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Scenario;
import org.gridclear.model.market.StageResult;
import org.gridclear.model.market.Study;
import org.gridclear.model.results.Column;
import org.gridclear.model.structure.Design;
import org.gridclear.model.structure.StageRules;

/** A run has one result for each stage and each element in service, and every column is full of numbers. */
final class Completeness {
    private final SystemView system;
    private final Objections objections;
    private final List<Connection> connections;
    private final List<Participant> participants;

    Completeness(SystemView system, Objections objections) {
        this.system = system;
        this.objections = objections;
        this.connections = system.corridors().stream().map(Corridor::element).toList();
        this.participants = system.parties().stream().map(Party::element).toList();
    }

    /** Whether the run says what was cleared: a system, a design with stages, and the scenarios of its study. */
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
        List<Scenario> expected =
                study.getScenarios() == null ? List.of() : study.getScenarios().getScenarios();
        List<Scenario> listed = run.getScenarios();
        if (listed.size() != expected.size() || !new HashSet<>(listed).containsAll(expected)) {
            subject.object(() ->
                    "lists " + listed.size() + " scenarios, which are not the " + expected.size() + " of its study");
        }
        return objections.isEmpty();
    }

    /** The results in the order of the system. They can be used only if there has been no objection. */
    Ledger read(Run run) {
        List<StageRules> design = Design.of(run.getMarket()).stages();
        List<List<Clearing>> stages = new ArrayList<>();
        if (run.getStages().size() != design.size()) {
            objections
                    .about("run")
                    .object(() -> "has results for " + run.getStages().size() + " stages, but its design has "
                            + design.size());
        } else {
            for (int i = 0; i < design.size(); i++) {
                Clearing.Sheet sheet = sheet(design.get(i), run.getStages().get(i));
                stages.add(Clearing.all(sheet, system, i == 0 ? List.of() : stages.get(i - 1)));
            }
        }
        List<Account> accounts = align("accounts", participants, run.getAccounts(), Account::getParticipant);
        int size = system.probabilities().length;
        for (Account account : accounts) {
            Subject subject = objections.about("accounts", account.getParticipant());
            numbers(subject, "revenue", account.getRevenue(), size);
            numbers(subject, "cost", account.getCost(), size);
            numbers(subject, "profit", account.getProfit(), size);
        }
        return new Ledger(stages, accounts);
    }

    private Clearing.Sheet sheet(StageRules rules, StageResult result) {
        String place = "stage " + rules.name();
        int size = rules.isPerScenario() ? system.probabilities().length : 1;
        if (result.getStage() != rules.stage()) {
            objections.about(place).object(() -> "the result in its place belongs to another stage, or to none");
        }
        numbers(objections.about(place), "cost", result.getCost(), size);
        numbers(objections.about(place), "shedding cost", result.getSheddingCost(), size);
        List<BusResult> buses = align(place, system.buses(), result.getBuses(), BusResult::getBus);
        for (BusResult bus : buses) {
            Subject subject = objections.about(place, bus.getBus());
            column(subject, "price", bus.getPrice(), size, true);
            numbers(subject, "angle", bus.getAngle(), size);
        }
        List<FlowResult> flows = align(place, connections, result.getFlows(), FlowResult::getConnection);
        for (FlowResult flow : flows) {
            flow(objections.about(place, flow.getConnection()), flow, size);
        }
        List<DispatchResult> dispatch =
                align(place, participants, result.getDispatch(), DispatchResult::getParticipant);
        if (dispatch.size() == participants.size()) {
            for (Party party : system.parties()) {
                dispatch(objections.about(place, party.element()), party, dispatch.get(party.index()), size);
            }
        }
        return new Clearing.Sheet(rules, result, buses, flows, dispatch);
    }

    private void flow(Subject subject, FlowResult flow, int size) {
        numbers(subject, "flow", flow.getFlow(), size);
        numbers(subject, "delivered power", flow.getDelivered(), size);
        numbers(subject, "rent", flow.getRent(), size);
        if (flow.getConnection() instanceof Branch) {
            column(subject, "shadow price", flow.getShadowPrice(), size, true);
        } else if (flow.getShadowPrice() != null) {
            subject.object(() -> "has a shadow price, which only a branch has");
        }
    }

    private void dispatch(Subject subject, Party party, DispatchResult result, int size) {
        numbers(subject, "power", result.getPower(), size);
        numbers(subject, "curtailed power", result.getCurtailed(), size);
        numbers(subject, "payment", result.getPayment(), size);
        int blocks =
                party instanceof Unit unit && unit.hasBlocks() ? unit.parts().size() : 0;
        if (result.getBlocks().size() != blocks) {
            subject.object(() -> "reports " + result.getBlocks().size() + " blocks, but should report " + blocks);
        }
        for (Column block : result.getBlocks()) {
            numbers(subject, "a block's output", block, size);
        }
    }

    /** The results in the order of their elements, without those that are missing, repeated or not called for. */
    private <E extends Element, R> List<R> align(
            String place, List<E> elements, List<R> results, Function<R, @Nullable E> elementOf) {
        Map<E, R> byElement = new LinkedHashMap<>(2 * results.size());
        for (R result : results) {
            @Nullable E element = elementOf.apply(result);
            if (element == null || element.eIsProxy()) {
                objections.about(place).object(() -> "a result names no element of the model");
            } else if (byElement.containsKey(element)) {
                objections.about(place, element).object(() -> "has more than one result");
            } else {
                byElement.put(element, result);
            }
        }
        List<R> aligned = new ArrayList<>(elements.size());
        for (E element : elements) {
            if (byElement.containsKey(element)) {
                aligned.add(byElement.remove(element));
            } else {
                objections.about(place, element).object(() -> "has no result");
            }
        }
        for (E element : byElement.keySet()) {
            objections.about(place, element).object(() -> "has a result, but is not in service in this system");
        }
        return aligned;
    }

    private void numbers(Subject subject, String name, @Nullable Column column, int size) {
        column(subject, name, column, size, false);
    }

    private void column(Subject subject, String name, @Nullable Column column, int size, boolean mayLackValue) {
        if (column == null) {
            subject.object(() -> name + " is missing");
        } else if (column.size() != size) {
            int found = column.size();
            subject.object(() -> name + " has " + found + " values, but should have " + size);
        } else {
            for (int s = 0; s < size; s++) {
                double value = column.get(s);
                if (Double.isInfinite(value) || (Double.isNaN(value) && !mayLackValue)) {
                    String place = size == 1 ? subject.place() : system.place(subject.place(), s);
                    new Subject(objections, place, subject.element()).object(() -> name + " is " + value);
                }
            }
        }
    }
}
