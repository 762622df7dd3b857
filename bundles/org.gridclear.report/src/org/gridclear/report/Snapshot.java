package org.gridclear.report;

import java.util.DoubleSummaryStatistics;
import java.util.StringJoiner;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.BusResult;
import org.gridclear.model.market.DispatchResult;
import org.gridclear.model.market.Run;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.results.Column;
import org.gridclear.model.time.Period;
import org.gridclear.model.time.Span;

/**
 * One period of a stage in one scenario, both counted from 0.
 *
 * @param demand the MW that buyers take or have shed
 * @param spread the highest price at any bus, less the lowest
 */
record Snapshot(Run run, Clearing clearing, int scenario, int period, double demand, double spread) {
    static Snapshot of(Run run, Clearing clearing, int scenario, int period) {
        double demand = 0;
        for (DispatchResult position : clearing.stage().getDispatch()) {
            if (Outcomes.buys(position.getParticipant())) {
                demand += Runs.value(position.getCurtailed(), scenario, period)
                        - Runs.value(position.getPower(), scenario, period);
            }
        }
        DoubleSummaryStatistics prices = prices(clearing, scenario, period);
        return new Snapshot(
                run,
                clearing,
                scenario,
                period,
                demand,
                prices.getCount() == 0 ? 0 : prices.getMax() - prices.getMin());
    }

    private static DoubleSummaryStatistics prices(Clearing clearing, int scenario, int period) {
        DoubleSummaryStatistics prices = new DoubleSummaryStatistics();
        for (BusResult bus : clearing.stage().getBuses()) {
            double price = Runs.value(bus.getPrice(), scenario, period);
            if (!Double.isNaN(price)) {
                prices.accept(price);
            }
        }
        return prices;
    }

    DoubleSummaryStatistics prices() {
        return prices(clearing, scenario, period);
    }

    double of(@Nullable Column column) {
        return Runs.value(column, scenario, period);
    }

    Span span(Evaluator values) {
        return Span.of(run.getStudy(), values);
    }

    /** The model's quantities in the period, from those at the run's parameter point. */
    Evaluator during(Evaluator values) {
        return during(span(values), values);
    }

    /** The same for one who has the span, which takes a walk through the whole system. */
    Evaluator during(Span span, Evaluator values) {
        return values.during(span.calendar(), new Period(span.start() + clearing.start(period), clearing.step()));
    }

    /** Such as {@code stage balancing, scenario low, period 18}. */
    String description() {
        StringJoiner parts = new StringJoiner(", ").add("stage " + clearing.name());
        if (clearing.perScenario()) {
            parts.add("scenario " + run.getScenarios().get(scenario).getName());
        }
        if (run.getMinutes() > clearing.step()) {
            String time = new RunClock(run).time(clearing.start(period));
            parts.add(time.isEmpty() ? "period " + (clearing.start(period) / clearing.step() + 1) : time);
        }
        return parts.toString();
    }
}
