package org.gridclear.model.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.MakeWhole;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.PriceRule;
import org.gridclear.model.market.Study;
import org.gridclear.model.structure.Design;
import org.gridclear.model.structure.StageRules;
import org.gridclear.model.structure.Timing;
import org.gridclear.model.structure.VisibleFiles;
import org.gridclear.model.time.Span;

/** The rules for when the stages of one design clear in one run. */
final class TimingRules {
    private static final int SHORTEST_STEP = 5;
    private static final int MOST_PERIODS = 10_000;
    private static final int DAY = 24 * 60;

    private final Study study;
    private final Design design;
    private final Span span;
    private final List<Timing> timings;
    private final Values values;

    private TimingRules(Study study, Design design, Span span, Values values) {
        this.study = study;
        this.design = design;
        this.span = span;
        this.values = values;
        this.timings = Timing.of(design, span, values.evaluator());
    }

    /** Returns whether the step is absent or valid. */
    static boolean checkStep(@Nullable Expression step, Values values) {
        double minutes = Math.rint(60 * values.of(step, 1));
        if (step != null && minutes < SHORTEST_STEP) {
            values.report(
                    Rule.STEP_TOO_SHORT,
                    step,
                    Phrases.of(step) + " is " + Phrases.number(minutes) + " min; make it at least " + SHORTEST_STEP
                            + " min");
        }
        return minutes >= SHORTEST_STEP;
    }

    /** Returns whether each time is valid by itself. */
    static boolean checkTimes(StageRules.Times times, Values values) {
        double sum = values.positive(times.every(), 1)
                + values.of(times.lookAhead(), 0)
                + values.positive(times.response(), 1);
        return checkStep(times.step(), values) && !Double.isNaN(sum);
    }

    /** The timings of the design's stages, or none if they have an error. */
    static List<Timing> check(Study study, Design design, Span span, Values values) {
        if (!design.stages().stream().allMatch(stage -> checkTimes(stage.times(), values))) {
            return List.of();
        }
        TimingRules rules = new TimingRules(study, design, span, values.in(span));
        for (int i = 0; i < rules.timings.size(); i++) {
            if (!rules.checkSteps(i) || !rules.checkClearings(i) || !rules.checkAnticipation(i)) {
                return List.of();
            }
        }
        return rules.checkDays() ? rules.timings : List.of();
    }

    private boolean checkSteps(int i) {
        StageRules.Times times = design.stages().get(i).times();
        Timing timing = timings.get(i);
        String step = "has steps of " + Phrases.time(timing.step());
        if (i > 0 && timings.get(i - 1).step() % timing.step() != 0) {
            return refuse(
                    Rule.STEP_MISMATCH,
                    i,
                    times.step(),
                    step + ", which do not divide the "
                            + Phrases.time(timings.get(i - 1).step())
                            + " of the stage before it; choose a step that does");
        }
        if (span.minutes() % timing.step() != 0) {
            return refuse(
                    Rule.STEP_MISMATCH,
                    i,
                    study.getDuration(),
                    step + ", which do not divide the run of " + Phrases.time(span.minutes())
                            + "; run for a whole number of steps");
        }
        if (timing.every() % timing.step() != 0) {
            return refuse(
                    Rule.STEP_MISMATCH,
                    i,
                    times.every(),
                    step + ", but clears every " + Phrases.time(timing.every())
                            + "; make that a whole number of steps");
        }
        return timing.lookAhead() % timing.step() == 0
                || refuse(
                        Rule.STEP_MISMATCH,
                        i,
                        times.lookAhead(),
                        step + ", but looks " + Phrases.time(timing.lookAhead())
                                + " ahead; make that a whole number of steps");
    }

    private boolean checkClearings(int i) {
        Expression every = design.stages().get(i).times().every();
        Timing timing = timings.get(i);
        long before = i == 0 ? span.minutes() : timings.get(i - 1).every();
        if (before < span.minutes() && before % timing.every() != 0) {
            return refuse(
                    Rule.EVERY_MISMATCH,
                    i,
                    every,
                    "clears every " + Phrases.time(timing.every()) + ", which does not divide the "
                            + Phrases.time(before) + " of the stage before it; choose a time that does");
        }
        long periods = Math.min(timing.every() + timing.lookAhead(), span.minutes()) / timing.step();
        return periods <= MOST_PERIODS
                || refuse(
                        Rule.CLEARING_TOO_LONG,
                        i,
                        every,
                        "would clear " + periods + " periods at once, and the limit is " + MOST_PERIODS
                                + "; let it clear more often and look less far ahead, as in every 24 h");
    }

    private boolean checkAnticipation(int i) {
        if (design.stages().get(i).prices() != PriceRule.ANTICIPATED) {
            return true;
        }
        int step = timings.get(StageOrderRules.source(design.stages(), i)).step();
        return step == timings.get(i).step()
                || refuse(
                        Rule.NOTHING_ANTICIPATED,
                        i,
                        design.stages().get(i).times().step(),
                        "has prices anticipated, which needs the step of " + Phrases.time(step)
                                + " in which they are found; use that step, or write prices marginal");
    }

    private boolean checkDays() {
        long cycle = timings.get(0).every();
        return design.makeWhole() != MakeWhole.DAILY
                || cycle >= span.minutes()
                || cycle % DAY == 0
                || refuse(
                        Rule.PARTIAL_DAYS,
                        0,
                        design.stages().get(0).times().every(),
                        "clears every " + Phrases.time(cycle)
                                + ", but makeWhole daily needs cycles of whole days; write every 24 h, or makeWhole none");
    }

    /** Reports at the cause if the user wrote it, and otherwise at the study. */
    private boolean refuse(Rule rule, int stage, @Nullable Expression cause, String text) {
        EObject place = cause == null
                        || EcoreUtil.getRootContainer(cause) instanceof ModelFile file && VisibleFiles.isLibrary(file)
                ? study
                : cause;
        values.report(rule, place, Phrases.stage(design.stages().get(stage), design) + " " + text);
        return false;
    }
}
