package org.gridclear.model.structure;

import java.util.ArrayList;
import java.util.List;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.time.Span;

/** When one stage clears in one run, in minutes. */
public record Timing(long every, int step, long lookAhead, long response) {
    /** For each stage of a design. */
    public static List<Timing> of(Design design, Span span, Evaluator values) {
        List<Timing> timings = new ArrayList<>();
        long every = span.minutes();
        long step = span.step();
        for (StageRules stage : design.stages()) {
            StageRules.Times times = stage.times();
            every = values.minutes(times.every(), every);
            step = values.minutes(times.step(), step);
            timings.add(new Timing(
                    every, (int) step, values.minutes(times.lookAhead(), 0), values.minutes(times.response(), 10)));
        }
        return timings;
    }
}
