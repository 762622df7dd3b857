package org.gridclear.audit;

import java.util.List;
import java.util.function.Consumer;
import org.gridclear.model.market.Run;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.quantity.QuantityException;

/** Checks that a run is complete and feasible, that its money adds up, and that its prices prove it cheapest. */
public final class Auditor {
    private Auditor() {}

    /**
     * The objections to a solved run of a valid model; none if it passes. The first twenty are spelled out, and a last
     * entry counts the rest. The run is not changed, and may be incomplete.
     *
     * @param values the parameter point of the run
     */
    public static List<String> check(Run run, Evaluator values) {
        Objections objections = new Objections();
        try {
            if (Completeness.namesItsInputs(run, objections)) {
                check(run, SystemView.of(run.getStudy().getSystem(), run.getScenarios(), values), objections);
            }
        } catch (QuantityException e) {
            objections.add(() -> "the model has no value at this parameter point: " + e.getMessage());
        }
        return objections.lines();
    }

    private static void check(Run run, SystemView system, Objections objections) {
        Ledger ledger = new Completeness(system, objections).read(run);
        if (!objections.isEmpty()) {
            return;
        }
        List<Consumer<Clearing>> families = List.of(
                new PricePresence(system, objections)::check,
                new NetworkLaws(system, objections)::check,
                new ParticipantLimits(system, objections)::check,
                new BestResponses(system, objections)::check,
                new NetworkPrices(system, objections)::check,
                new StageCosts(system, objections)::check,
                new Payments(system, objections)::check);
        for (Consumer<Clearing> family : families) {
            ledger.stages().forEach(stage -> stage.forEach(family));
        }
        new Accounts(system, objections).check(ledger);
        new Headlines(system, objections).check(run, ledger);
    }
}
