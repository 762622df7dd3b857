package org.gridclear.engine;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gridclear.generator.view.State;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.Seam;
import org.gridclear.model.market.Split;
import org.gridclear.model.quantity.Decimals;

/** Measures how far the states of a split run differ where one span takes over from another, and says so. */
final class Seams {
    private Seams() {}

    /** Both lists have a state for each course: where the earlier span ended, and where the warm-up did. */
    static Seam before(int cycle, List<State> ended, List<State> warm) {
        Seam seam = MarketFactory.eINSTANCE.createSeam();
        seam.setCycle(cycle);
        for (int s = 0; s < ended.size(); s++) {
            State one = ended.get(s);
            State other = warm.get(s);
            int units = 0;
            double output = 0;
            double level = 0;
            for (int u = 0; u < one.units().size(); u++) {
                units += one.units().get(u).on() == other.units().get(u).on() ? 0 : 1;
                output += Math.abs(
                        one.units().get(u).output() - other.units().get(u).output());
            }
            for (int k = 0; k < one.levels().length; k++) {
                level += Math.abs(one.levels()[k] - other.levels()[k]);
            }
            seam.setUnits(Math.max(seam.getUnits(), units));
            seam.setOutput(Math.max(seam.getOutput(), output));
            seam.setLevel(Math.max(seam.getLevel(), level));
        }
        return seam;
    }

    /** What the reader of a finished run must know. */
    static List<String> notes(Split split) {
        List<Seam> seams = split.getSeams();
        List<Seam> broken =
                seams.stream().filter(seam -> !seam.getBreaches().isEmpty()).toList();
        return List.of(
                "split into " + (seams.size() + 1) + " spans of " + count(split.getSpanDays(), "day")
                        + " that overlap by " + count(split.getOverlapDays(), "day")
                        + ", so its figures may differ from the unsplit run's; at a seam the states differ by up to "
                        + count((int) most(seams, Seam::getUnits), "unit") + " on or off, "
                        + Decimals.rounded(most(seams, Seam::getOutput), 3) + " MW of output and "
                        + Decimals.rounded(most(seams, Seam::getLevel), 3) + " MWh stored",
                "each span is audited from its own warm-up; taken from the span before, the first cycle would "
                        + (broken.isEmpty()
                                ? "also pass at every seam"
                                : "fail at " + broken.size() + " of " + count(seams.size(), "seam") + ", first in "
                                        + broken.get(0).getBreaches().get(0)));
    }

    private static double most(List<Seam> seams, ToDoubleFunction<Seam> figure) {
        return seams.stream().mapToDouble(figure).max().orElse(0);
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
