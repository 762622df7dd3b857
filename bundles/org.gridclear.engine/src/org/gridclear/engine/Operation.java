package org.gridclear.engine;

import java.util.List;
import org.gridclear.generator.view.State;
import org.gridclear.generator.view.Thermal;
import org.gridclear.model.market.Award;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.Direction;
import org.gridclear.model.market.DispatchResult;
import org.gridclear.model.market.ProductResult;
import org.gridclear.model.market.StageResult;
import org.gridclear.model.time.Period;

/** Adds up how the participants ran: energy, starts, emissions and awards, as expected values. */
final class Operation {
    static final List<String> GASES = List.of("co2", "so2", "nox");

    private final Setup setup;
    private final Tally participants = new Tally();

    Operation(Setup setup) {
        this.setup = setup;
    }

    Tally participants() {
        return participants;
    }

    /** The states are those in which each course began the cycle. */
    void add(Cycle cycle, List<State> states) {
        double[] probabilities = setup.probabilities();
        for (int k = 0; k < cycle.getStages().size(); k++) {
            StageResult stage = cycle.getStages().get(k);
            boolean last = k + 1 == cycle.getStages().size();
            double hours = stage.getStep() / 60.0;
            for (DispatchResult result : stage.getCost() == null ? List.<DispatchResult>of() : stage.getDispatch()) {
                String name = result.getParticipant().getName();
                double energy = hours * Totals.expected(result.getPower(), probabilities);
                participants.add(name, stage.getStage().getName() + "Energy", energy);
                if (last) {
                    participants.add(name, "energy", energy);
                }
                for (int s = 0; result.getOn() != null && s < probabilities.length; s++) {
                    follow(cycle, stage, result, s, states.get(states.size() == 1 ? 0 : s), probabilities[s]);
                }
            }
            for (ProductResult product : stage.getProducts()) {
                for (Award award : product.getReserve() == null ? product.getAwards() : List.<Award>of()) {
                    participants.add(
                            award.getParticipant().getName(),
                            product.getDirection() == Direction.UP ? "rampUp" : "rampDown",
                            hours * Totals.expected(award.getAmount(), probabilities));
                }
            }
        }
    }

    /** Counts one unit's starts in one stage and course, and in the last stage its emissions. */
    private void follow(Cycle cycle, StageResult stage, DispatchResult result, int s, State state, double probability) {
        int unit = setup.grids().numberOf(result.getParticipant());
        boolean last = stage == cycle.getStages().get(cycle.getStages().size() - 1);
        State.Standing standing = state.units().get(unit);
        double starts = 0;
        double[] running = new double[GASES.size()];
        double[] starting = new double[GASES.size()];
        for (int t = 0; t < result.getOn().periods(); t++) {
            boolean on = result.getOn().get(s, t) > 0.5;
            starts += standing.starts(on) ? 1 : 0;
            if (last && on) {
                Period period = new Period(
                        setup.span().start() + cycle.getOffset() + (long) t * stage.getStep(), stage.getStep());
                Thermal thermal = setup.grids().at(period).units().get(unit).thermal();
                double heat = period.hours()
                        * (thermal.noLoadHeat()
                                + thermal.heatRate() * result.getPower().get(s, t));
                double startHeat = standing.starts(on)
                        ? thermal.startAfter(standing.minutes()).heat()
                        : 0;
                for (int gas = 0; gas < running.length; gas++) {
                    running[gas] += thermal.emissions()[gas] * heat;
                    starting[gas] += thermal.emissions()[gas] * startHeat;
                }
            }
            standing = standing.after(stage.getStep(), on, 0);
        }
        String name = result.getParticipant().getName();
        participants.add(name, stage.getStage().getName() + "Starts", probability * starts);
        if (last) {
            participants.add(name, "starts", probability * starts);
            for (int gas = 0; gas < running.length; gas++) {
                participants.add(name, GASES.get(gas), probability * (running[gas] + starting[gas]));
                participants.add(name, GASES.get(gas) + "FromStarts", probability * starting[gas]);
            }
        }
    }
}
