package org.gridclear.audit;

import java.time.DateTimeException;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Seam;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.quantity.QuantityException;

/**
 * Checks that a run of a valid model is complete and feasible, that its money adds up, and that its prices support its
 * schedule. Each call gives its own objections: the first twenty are spelled out, and a last entry counts the rest.
 * Results are not changed, and may be incomplete. Not safe for use by several threads.
 */
public final class Auditor {
    private final Run run;
    private final Evaluator values;
    private final Objections objections = new Objections();

    /** Absent once something was too incomplete to go on from. */
    private @Nullable Inspection inspection;

    /**
     * @param run with its study, market and scenarios set
     * @param values the parameter point of the run
     */
    public Auditor(Run run, Evaluator values) {
        this.run = run;
        this.values = values;
        try {
            if (Completeness.namesItsInputs(run, objections)) {
                inspection = new Inspection(new SystemView(run, values), objections);
            }
        } catch (QuantityException | DateTimeException e) {
            lacksValue(e);
        }
    }

    private Auditor(Auditor trunk, Run totals, Trial trial) {
        run = totals;
        values = trunk.values;
        Inspection reached = trunk.inspection;
        if (reached != null) {
            inspection = reached.branch(trial, objections);
        }
    }

    /**
     * An auditor for the cycles that come next, cleared in another outcome. A run that realises its scenarios branches
     * only at its start. Several threads may call this while nothing else is called.
     *
     * @param totals will hold the cost, metrics and accounts of those cycles alone
     */
    public Auditor branch(Run totals, Trial trial) {
        return new Auditor(this, totals, trial);
    }

    /**
     * An auditor for a span of the same run, which starts at a cycle with the stores at their initial levels and knows
     * no unit's past. One that starts at the first cycle knows what the model states.
     */
    public Auditor from(int cycle) {
        Auditor later = new Auditor(run, values);
        Inspection fresh = later.inspection;
        if (fresh != null && cycle > 1) {
            fresh.jumpTo(cycle, fresh.histories().stream().map(History::unknown).toList());
        }
        return later;
    }

    /** What {@link #check} would object to in a cycle that comes next. This auditor stays where it is. */
    public List<String> preview(Cycle cycle) {
        Auditor other = new Auditor(run, values);
        Inspection here = inspection;
        Inspection there = other.inspection;
        if (here == null || there == null) {
            return List.of();
        }
        there.jumpTo(here.nextCycle(), here.histories());
        return other.check(cycle);
    }

    /**
     * Goes on from the state that the auditor of a span's warm-up has reached, in place of its own.
     *
     * @return the objections to the seam, which must state how far the two differ
     */
    public List<String> cross(Seam seam, Auditor warmUp) {
        Inspection warm = warmUp.inspection;
        return report(
                "seam before cycle " + seam.getCycle(),
                own -> warm != null && new Seams(objections).cross(seam, own, warm));
    }

    /** The objections to a solved run that holds its cycles; none if it passes. */
    public static List<String> check(Run run, Evaluator values) {
        Auditor auditor = new Auditor(run, values);
        for (Cycle cycle : run.getCycles()) {
            auditor.advance(next -> next.check(cycle));
        }
        auditor.advance(next -> next.finish(run));
        return auditor.objections.drain();
    }

    /** The objections to the next cycle, which starts where the last one ended. It is not kept. */
    public List<String> check(Cycle cycle) {
        return report("cycle " + cycle.getNumber(), next -> next.check(cycle));
    }

    /** The objections to the cost, metrics and accounts of the run, after its last cycle. */
    public List<String> finish() {
        return report("run", next -> next.finish(run));
    }

    private List<String> report(String place, Predicate<Inspection> step) {
        if (inspection == null && objections.count() == 0) {
            objections.about(place).object(() -> "is not checked, because what comes before it is incomplete");
        }
        advance(step);
        return objections.drain();
    }

    private void advance(Predicate<Inspection> step) {
        Inspection current = inspection;
        try {
            if (current != null && !step.test(current)) {
                inspection = null;
            }
        } catch (QuantityException e) {
            lacksValue(e);
        }
    }

    private void lacksValue(RuntimeException e) {
        inspection = null;
        objections.add(() -> "the model has no value at this parameter point: " + e.getMessage());
    }
}
