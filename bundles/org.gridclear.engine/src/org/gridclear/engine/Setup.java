package org.gridclear.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gridclear.generator.view.Grids;
import org.gridclear.generator.view.Outlook;
import org.gridclear.generator.view.Roster;
import org.gridclear.generator.view.Situation;
import org.gridclear.model.market.ScenarioSet;
import org.gridclear.model.structure.Design;
import org.gridclear.model.structure.SetParts;
import org.gridclear.model.structure.StageRules;
import org.gridclear.model.structure.Timing;
import org.gridclear.model.time.Period;
import org.gridclear.model.time.Span;

/**
 * All that stays the same throughout one run.
 *
 * @param made the scenarios of the outlook, if they are not listed in the model
 */
record Setup(
        Job job,
        Span span,
        Design design,
        List<Timing> timings,
        Grids grids,
        List<Roster> rosters,
        Memory memory,
        Outlook outlook,
        Optional<MadeSet> made) {
    static Setup of(Job job) {
        Span span = Span.of(job.study(), job.values());
        Design design = Design.of(job.market());
        Grids grids = new Grids(job.study().getSystem(), job.values(), span);
        ScenarioSet set = job.study().getScenarios();
        List<Roster> rosters = Roster.of(grids, job.values());
        Setup setup = new Setup(
                job,
                span,
                design,
                Timing.of(design, span, job.values()),
                grids,
                rosters,
                Memory.of(grids.first(), rosters, job.values()),
                new Outlook(grids, set, job.values()),
                Optional.empty());
        return set != null && SetParts.isMade(set) && !SetParts.hasActuals(set.getSystem())
                ? setup.under(job.latest().of(job))
                : setup;
    }

    /** The same run under other scenarios. */
    Setup under(MadeSet set) {
        return under(set, set::power);
    }

    Setup under(MadeSet set, Outlook.Paths paths) {
        Outlook other = new Outlook(
                grids, set.participants(), set.names(), set.scenarios().probabilities(), paths);
        return new Setup(job, span, design, timings, grids, rosters, memory, other, Optional.of(set));
    }

    /** The same run with one outcome in place of its own. Its stages expect what they did. */
    Setup meeting(Situation outcome) {
        return new Setup(job, span, design, timings, grids, rosters, memory, outlook.meeting(outcome), made);
    }

    List<StageRules> stages() {
        return design.stages();
    }

    int cycleCount() {
        return (int) -Math.floorDiv(-span.minutes(), timings.get(0).every());
    }

    /** Cycles count from 1. */
    Period cycle(int number) {
        long start = span.start() + (number - 1) * timings.get(0).every();
        return new Period(start, (int) Math.min(timings.get(0).every(), span.end() - start));
    }

    /** The periods of a stage from one time up to another. */
    List<Period> periods(int stage, long from, long to) {
        int step = timings.get(stage).step();
        return IntStream.range(0, (int) ((to - from) / step))
                .mapToObj(k -> new Period(from + (long) k * step, step))
                .toList();
    }

    /** The outcomes that have a course of their own. Without a stage that sees them, all take the same one. */
    List<Situation> courses() {
        List<Situation> realities = outlook.realities();
        return stages().stream().anyMatch(StageRules::isPerScenario) ? realities : realities.subList(0, 1);
    }

    double[] probabilities() {
        List<Situation> realities = outlook.realities();
        double[] probabilities = new double[realities.size()];
        for (int s = 0; s < probabilities.length; s++) {
            probabilities[s] = realities.get(s).probability();
        }
        return probabilities;
    }
}
