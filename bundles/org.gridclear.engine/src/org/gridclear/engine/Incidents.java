package org.gridclear.engine;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.DispatchResult;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.Named;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.StageResult;
import org.gridclear.model.quantity.Decimals;
import org.gridclear.model.results.Column;

/** Adds up what went out of the ordinary in a run, and says when it first did. */
final class Incidents {
    private static final double NOISE = 1e-6;

    /** A kind of incident: its metric, and how a note words it. */
    private enum Kind {
        SHED("shedEnergy", "%s MWh of load is shed, first at %s"),
        SPILL("spilledEnergy", "%s MWh of surplus is dumped, first at bus %s"),
        OVERLOAD("overloadEnergy", "%s MWh flows above limits, first on %s"),
        RAMP("relaxedRamp", "ramp limits that could not be kept give way by %s MW in all, first for %s"),
        TARGET("missedTargets", "stores miss targets that they cannot reach by %s MWh in all, first %s"),
        CYCLING(
                "simultaneousEnergy",
                "stores charge and discharge %s MWh at once, which 'exclusive' forbids; first %s");

        private final String metric;
        private final String wording;

        Kind(String metric, String wording) {
            this.metric = metric;
            this.wording = wording;
        }
    }

    private final Setup setup;
    private final double[] probabilities;
    private final double[] amounts = new double[Kind.values().length];
    private final Map<Kind, String> firsts = new EnumMap<>(Kind.class);
    private final Map<Kind, Long> times = new EnumMap<>(Kind.class);

    Incidents(Setup setup) {
        this.setup = setup;
        probabilities = setup.probabilities();
    }

    void add(Cycle cycle) {
        StageResult last = cycle.getStages().get(cycle.getStages().size() - 1);
        for (DispatchResult result : last.getDispatch()) {
            Participant who = result.getParticipant();
            add(Kind.SHED, who, who instanceof Load ? result.getCurtailed() : null, cycle, last);
            if (result.getCharge() != null) {
                double[] both = result.getCharge().toArray();
                double[] net = result.getPower().toArray();
                Arrays.setAll(both, k -> Math.min(both[k], both[k] + net[k]));
                add(Kind.CYCLING, who, Column.over(result.getCharge().periods(), both), cycle, last);
            }
        }
        StageResult first = cycle.getStages().get(0);
        first.getDispatch()
                .forEach(result -> add(Kind.TARGET, result.getParticipant(), result.getLevelShortfall(), cycle, first));
        last.getBuses().forEach(bus -> add(Kind.SPILL, bus.getBus(), bus.getSpill(), cycle, last));
        last.getFlows().forEach(flow -> add(Kind.OVERLOAD, flow.getConnection(), flow.getOverload(), cycle, last));
        cycle.getStages()
                .forEach(stage -> stage.getDispatch()
                        .forEach(result ->
                                add(Kind.RAMP, result.getParticipant(), result.getRampExcess(), cycle, stage)));
    }

    private void add(Kind kind, Named element, @Nullable Column power, Cycle cycle, StageResult stage) {
        if (power == null) {
            return;
        }
        amounts[kind.ordinal()] += (kind == Kind.RAMP || kind == Kind.TARGET ? 1 : stage.getStep() / 60.0)
                * Totals.expected(power, probabilities);
        double[] values = power.toArray();
        for (int k = 0; k < values.length; k++) {
            long time = setup.span().start() + cycle.getOffset() + (long) (k % power.periods()) * stage.getStep();
            if (values[k] > NOISE && time < times.getOrDefault(kind, Long.MAX_VALUE)) {
                times.put(kind, time);
                firsts.put(
                        kind,
                        element.getName() + " in " + setup.span().calendar().describe(time));
            }
        }
    }

    Map<String, Double> metrics() {
        Map<String, Double> metrics = new LinkedHashMap<>();
        Arrays.stream(Kind.values()).forEach(kind -> metrics.put(kind.metric, amounts[kind.ordinal()]));
        return metrics;
    }

    /** In a run of one period, shedding is plain from its cost. */
    List<String> notes() {
        return firsts.keySet().stream()
                .filter(kind -> kind != Kind.SHED
                        || setup.span().minutes() > setup.timings().get(0).step())
                .map(kind -> kind.wording.formatted(Decimals.rounded(amounts[kind.ordinal()], 3), firsts.get(kind)))
                .toList();
    }
}
