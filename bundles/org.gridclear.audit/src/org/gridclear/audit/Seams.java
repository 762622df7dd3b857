package org.gridclear.audit;

import java.util.List;
import org.gridclear.model.market.Seam;

/** Checks that a split run states how far its states differ where one span takes over from another. */
record Seams(Objections objections) {
    /** Returns whether the warm-up ends at the seam, so that the run's inspection can go on from it. */
    boolean cross(Seam seam, Inspection run, Inspection warmUp) {
        Subject subject = objections.about("seam before cycle " + seam.getCycle());
        if (seam.getCycle() != run.nextCycle() || seam.getCycle() != warmUp.nextCycle()) {
            subject.object(
                    () -> "cycle " + run.nextCycle() + " is due, and the warm-up leads to " + warmUp.nextCycle());
            return false;
        }
        double units = 0;
        double output = 0;
        double level = 0;
        List<Party> parties = run.parties();
        for (int s = 0; s < run.histories().size(); s++) {
            History ended = run.histories().get(s);
            History warm = warmUp.histories().get(s);
            int switched = 0;
            Sum outputs = new Sum();
            Sum levels = new Sum();
            for (Party party : parties) {
                int i = party.index();
                if (party instanceof Unit) {
                    switched += ended.on()[i] == warm.on()[i] ? 0 : 1;
                    outputs.add(Math.abs(ended.output()[i] - warm.output()[i]));
                } else if (party instanceof Party.Storage) {
                    levels.add(Math.abs(ended.level()[i] - warm.level()[i]));
                }
            }
            units = Math.max(units, switched);
            output = Math.max(output, outputs.value());
            level = Math.max(level, levels.value());
        }
        String ground = "the two states give";
        subject.claim("the count of units whose status differs", Measure.NUMBER, seam.getUnits())
                .is(ground, units);
        subject.claim("the difference in output", Measure.POWER, seam.getOutput())
                .is(ground, output);
        subject.claim("the difference in level", Measure.ENERGY, seam.getLevel())
                .is(ground, level);
        run.jumpTo(seam.getCycle(), warmUp.histories());
        return true;
    }
}
