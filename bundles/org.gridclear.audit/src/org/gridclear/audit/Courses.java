package org.gridclear.audit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.ScenarioSet;
import org.gridclear.model.results.Column;
import org.gridclear.model.structure.SetParts;
import org.gridclear.model.time.Period;
import org.gridclear.model.time.Span;
import org.gridclear.model.time.TimeSeries;

/** The values of scenarios that were made, which the model does not hold: as the run and its latest cycle state them. */
final class Courses {
    private final Span span;
    private final boolean realised;
    private final List<Participant> named;
    private final Map<Participant, @Nullable Column> powers = new HashMap<>();
    private long start;

    Courses(Run run, Span span) {
        this.span = span;
        ScenarioSet set = run.getStudy().getScenarios();
        realised = !run.getMade().isEmpty();
        named = set == null || !SetParts.isMade(set)
                ? List.of()
                : SetParts.participants(set).stream()
                        .filter(each -> SetParts.inService(each) && (realised || SetParts.expected(each) == null))
                        .toList();
        start = span.start();
        run.getCourses().forEach(course -> powers.put(course.getParticipant(), course.getPower()));
    }

    /** A copy that moves on by itself. */
    Courses(Courses original) {
        span = original.span;
        realised = original.realised;
        named = original.named;
        powers.putAll(original.powers);
        start = original.start;
    }

    /** Moves on to a cycle, and objects unless each course fills it and the probabilities make a whole. */
    void enter(Cycle cycle, SystemView system, Subject subject) {
        long from = span.start() + cycle.getOffset();
        if (realised && system.trial() != null) {
            return;
        }
        if (!realised) {
            start = from - cycle.getOffset() % span.step();
            powers.clear();
            cycle.getForecasts().forEach(course -> powers.put(course.getParticipant(), course.getPower()));
        }
        for (Participant participant : named) {
            Column power = powers.get(participant);
            if (power == null
                    || power.size() != system.outcomes()
                    || start + (long) power.periods() * span.step() < from + cycle.getMinutes()
                    || !Arrays.stream(power.toArray()).allMatch(Double::isFinite)) {
                subject.object(() -> "lacks values that its scenarios give " + participant.getName());
            }
        }
        double sum = IntStream.range(0, system.outcomes())
                .mapToDouble(system::probability)
                .sum();
        if (realised && !(Math.abs(sum - 1) < 1e-9)) {
            subject.object(() -> "has scenarios whose probabilities sum to " + sum);
        }
    }

    /** Whether a participant has a value for each scenario or, if those are not realised, their mean as its forecast. */
    boolean name(Participant participant) {
        return named.contains(participant);
    }

    /** NaN where there is none. */
    double power(Participant participant, int scenario, Period period) {
        Column power = powers.get(participant);
        return power == null || scenario >= power.size()
                ? Double.NaN
                : TimeSeries.mean(
                        t -> power.get(scenario, t),
                        power.periods(),
                        span.step(),
                        period.start() - start,
                        period.minutes());
    }
}
