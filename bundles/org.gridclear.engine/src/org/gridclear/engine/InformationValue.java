package org.gridclear.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.generator.view.Conditions;
import org.gridclear.generator.view.Situation;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Status;
import org.gridclear.model.time.Period;

/**
 * The value of the stochastic solution and of perfect information, added up stretch by stretch. The design is cleared
 * again with the mean scenario as its only one, and with each scenario as its only one. Forecasts stay as they are.
 */
final class InformationValue {
    private static final double ROUNDING = 1e-7;

    /** An expected cost, and how far above the least it may lie by the gaps of its solves. */
    private static final class Expectation {
        private double cost;
        private double gap;
        private @Nullable String failure;

        void add(String name, double probability, Run trial) {
            if (trial.isSetCost()) {
                cost += probability * trial.getCost();
                gap += probability * trial.getGap() * Math.max(1, Math.abs(trial.getCost()));
            } else {
                cost += trial.getStatus() == Status.INFEASIBLE ? Double.POSITIVE_INFINITY : Double.NaN;
                failure = failure == null ? name + ": " + trial.getMessage() : failure;
            }
        }
    }

    private final Trials trials;
    private final Expectation recourse = new Expectation();
    private final Expectation mean = new Expectation();
    private final Expectation meanPlan = new Expectation();
    private final Expectation foreseen = new Expectation();
    private boolean realised;

    InformationValue(Trials trials) {
        this.trials = trials;
    }

    /** The decisions are the run's own. */
    void add(FixedDecisions own) {
        Stretch stretch = own.stretch();
        List<Situation> scenarios = stretch.scenarios();
        realised = stretch.setup().outlook().realisesScenarios();
        if (!realised) {
            expect(recourse, "RP", scenarios, own::meet);
        }
        Situation average = new Situation("mean", 1, period -> mean(scenarios, period));
        try {
            FixedDecisions plan = FixedDecisions.seeing(List.of(average), stretch, own.clearer());
            trials.restOn(plan);
            expect(mean, "EV", List.of(average), plan::meet);
            expect(meanPlan, "EEV", scenarios, plan::meet);
        } catch (NoSolution e) {
            mean.add("EV", 1, failed(e));
            meanPlan.cost = Double.NaN;
        }
        expect(foreseen, "WS", scenarios, scenario -> {
            Situation certain = new Situation(scenario.scenario(), 1, scenario.course());
            try {
                return FixedDecisions.seeing(List.of(certain), stretch, own.clearer())
                        .meet(certain);
            } catch (NoSolution e) {
                return failed(e);
            }
        });
    }

    private static Run failed(NoSolution reason) {
        Run trial = MarketFactory.eINSTANCE.createRun();
        trial.setStatus(reason.status());
        trial.setMessage(reason.getMessage());
        return trial;
    }

    private void expect(Expectation sum, String figure, List<Situation> scenarios, Function<Situation, Run> trial) {
        IntFunction<String> name =
                s -> figure + ", scenario " + scenarios.get(s).scenario();
        trials.make(
                scenarios.size(),
                name,
                s -> () -> trial.apply(scenarios.get(s)),
                (run, s) -> sum.add(name.apply(s), scenarios.get(s).probability(), run));
    }

    private static Conditions mean(List<Situation> scenarios, Period period) {
        Conditions first = scenarios.get(0).in(period);
        Conditions mean =
                new Conditions(new double[first.available().length], new double[first.demand().length], false);
        double total = scenarios.stream().mapToDouble(Situation::probability).sum();
        for (Situation scenario : scenarios) {
            Conditions each = scenario.in(period);
            add(mean.available(), scenario.probability() / total, each.available());
            add(mean.demand(), scenario.probability() / total, each.demand());
        }
        return mean;
    }

    private static void add(double[] sums, double weight, double[] values) {
        for (int k = 0; k < sums.length; k++) {
            sums[k] += weight * values[k];
        }
    }

    /** The run has its cost and gap. */
    void writeTo(Run run) {
        if (realised) {
            recourse.add("RP", 1, run);
        }
        run.getMetrics()
                .addAll(List.of(
                        Totals.figure("rp", recourse.cost),
                        Totals.figure("ev", mean.cost),
                        Totals.figure("eev", meanPlan.cost),
                        Totals.figure("ws", foreseen.cost)));
        List<String> negative = new ArrayList<>();
        if (!writeDifference(run, "vss", meanPlan, recourse)) {
            negative.add("VSS");
        }
        if (!writeDifference(run, "evpi", recourse, foreseen)) {
            negative.add("EVPI");
        }
        for (Expectation each : List.of(recourse, mean, meanPlan, foreseen)) {
            if (each.failure != null) {
                run.getNotes().add("there is no solution for " + each.failure);
            }
        }
        if (!negative.isEmpty()) {
            run.getNotes()
                    .add(
                            String.join(" and ", negative) + (negative.size() == 1 ? " is" : " are")
                                    + " negative, which can happen where later stages or cycles differ from the recourse that is foreseen");
        }
    }

    /** Returns false if it is below zero by more than the gaps explain. */
    private static boolean writeDifference(Run run, String name, Expectation more, Expectation less) {
        double value = more.cost - less.cost;
        double gap = Math.max(more.gap, less.gap);
        boolean rounding = Double.isFinite(value) && Math.abs(value) <= 1e-3 * ROUNDING * Math.abs(less.cost);
        run.getMetrics().add(Totals.figure(name, rounding ? 0 : value));
        run.getMetrics().add(Totals.figure(name + "Gap", gap));
        return !Double.isFinite(value) || value >= -gap - ROUNDING * Math.max(1, Math.abs(less.cost));
    }
}
