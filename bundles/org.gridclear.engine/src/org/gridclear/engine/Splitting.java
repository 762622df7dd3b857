package org.gridclear.engine;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.Store;
import org.gridclear.model.market.Study;
import org.gridclear.model.market.Valuation;
import org.gridclear.model.quantity.Decimals;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Locator;
import org.gridclear.model.structure.Design;
import org.gridclear.model.structure.SetParts;
import org.gridclear.model.structure.Timing;
import org.gridclear.model.time.Period;
import org.gridclear.model.time.Span;

/**
 * How runs are cut into spans that do not depend on each other. A span sees the whole run's series, scenarios and
 * look-ahead. Only its state is its own: it knows no unit's past, and finds one by clearing the days before it.
 *
 * @param overlapDays how many days that is
 */
public record Splitting(int spanDays, int overlapDays) {
    private static final long DAY = 1440;

    /**
     * The spans of a run. Just one if it lasts no longer than that.
     *
     * @throws BadInputException if something ties its days together
     */
    public List<Leg> legs(Job job) throws BadInputException {
        Span span = Span.of(job.study(), job.values());
        long every =
                Timing.of(Design.of(job.market()), span, job.values()).get(0).every();
        int cycles = (int) -Math.floorDiv(-span.minutes(), every);
        if (span.minutes() <= spanDays * DAY) {
            return List.of(new Leg(1, 1, cycles));
        }
        checkCycles(job, every, cycles);
        checkStudy(job);
        Evaluator means = job.values().during(span.calendar(), new Period(span.start(), (int) span.minutes()));
        for (Element element : job.study().getSystem().getElements()) {
            if (element instanceof Store store && SetParts.inService(store)) {
                checkStore(job, store, means);
            }
        }
        int length = (int) (spanDays * DAY / every);
        return IntStream.iterate(1, first -> first <= cycles, first -> first + length)
                .mapToObj(first -> around(first, every, cycles))
                .toList();
    }

    /** The span that holds a cycle, in a run of so many cycles of so many minutes. */
    Leg around(int cycle, long every, int cycles) {
        int length = (int) (spanDays * DAY / every);
        int first = cycle - (cycle - 1) % length;
        return new Leg(
                (int) Math.max(1, first - overlapDays * DAY / every), first, Math.min(cycles, first + length - 1));
    }

    /** The refusal of a study that bids. */
    public static BadInputException ofBids(Study study) {
        return refusal(study.getName(), study, "it bids, and only a market's simulation has spans");
    }

    private void checkCycles(Job job, long every, int cycles) throws BadInputException {
        if (cycles == 1) {
            throw refusal(
                    job.name(),
                    job.study(),
                    "its first stage clears the whole run at once, with any total or cyclic store as one budget;"
                            + " choose a design that clears every day");
        }
        if (spanDays * DAY % every != 0 || overlapDays * DAY % every != 0) {
            throw refusal(
                    job.name(),
                    job.study(),
                    "its first stage clears every " + Decimals.rounded(every / 60.0, 2)
                            + " h; make the span and the overlap multiples of that");
        }
    }

    private static void checkStudy(Job job) throws BadInputException {
        Study study = job.study();
        if (!study.getTuned().isEmpty()) {
            throw refusal(
                    job.name(),
                    study,
                    "its search for quantiles follows differences in cost that the seams would blur; tune it unsplit");
        }
        if (study.getSamples() != null || study.getHeldBack() != null || study.getValuation() == Valuation.ALWAYS) {
            throw refusal(
                    job.name(),
                    study,
                    "a score and the value of information rest on one unbroken course of decisions; run it unsplit");
        }
    }

    /** A store forgets its initial level in the warm-up only if it can go from full to empty in it, and back. */
    private void checkStore(Job job, Store store, Evaluator means) throws BadInputException {
        double room = means.value(store.getCapacity(), Double.POSITIVE_INFINITY) - means.value(store.getMinimum(), 0);
        double emptying = means.value(store.getDischarge(), Double.POSITIVE_INFINITY)
                / means.value(store.getDischargeEfficiency(), 1);
        double filling = means.value(store.getCharge(), 0) * means.value(store.getChargeEfficiency(), 1)
                + means.value(store.getInflow(), 0);
        double hours = room / Math.max(0, Math.min(emptying, filling));
        if (room <= 0 || hours <= 24.0 * overlapDays) {
            return;
        }
        String way = emptying < filling ? "empty" : "fill";
        throw refusal(
                job.name(),
                store,
                "the level of " + store.getKind().getLiteral() + " " + store.getName()
                        + " is a budget over the whole run, which each span would spend anew: it "
                        + (Double.isFinite(hours)
                                ? "takes " + Decimals.rounded(hours, 1) + " h to " + way + "; overlap the spans by "
                                        + (long) Math.ceil(hours / 24) + " days, or run it unsplit"
                                : "would never " + way + "; run it unsplit"));
    }

    private static BadInputException refusal(String run, EObject place, String cause) {
        return new BadInputException(
                Locator.positionOf(place, null), run + " cannot be split into spans, because " + cause, "cannot-split");
    }
}
