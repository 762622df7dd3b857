package org.gridclear.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridclear.generator.view.Grid;
import org.gridclear.generator.view.Product;
import org.gridclear.generator.view.Roster;
import org.gridclear.program.Family;
import org.gridclear.program.Sum;
import org.gridclear.program.Variable;

/** What ties the layers of a recourse to the layer that leads them, beyond the inherited schedule. */
final class Foresight {
    private static final Family ADDING =
            new Family("onlyAdds", "A unit that the stage commits stays on in every scenario.");
    private static final Family IN_TIME =
            new Family("inTime", "A unit that stays on moves by no more than the ramp it has kept free, in MW.");
    private static final Family DEPARTURE =
            new Family("departure", "How far a participant's schedule is from its expected injection, in MW.");
    private static final Family EXPECTED =
            new Family("expectedDispatch", "A schedule is the expected injection plus its departure, in MW.");

    private final Layer leading;
    private final Map<Slice, List<List<Sum>>> keptFree = new HashMap<>();

    Foresight(Layer leading) {
        this.leading = leading;
    }

    /** Has each generator of a leading slice keep ramp free, up and down, as if for an unpaid award. */
    void keepRampFree(Slice slice, Awards awards) {
        double response = leading.task().window().response();
        List<List<Sum>> both = new ArrayList<>();
        for (boolean up : new boolean[] {true, false}) {
            both.add(awards.hold(
                    Product.ramp(slice.grid(), up ? "freeUp" : "freeDown", up, response, List.of()), false));
        }
        keptFree.put(slice, both);
    }

    void tie(Layer later, Recourse recourse) {
        for (Slice slice : later.slices()) {
            Slice ahead = leading.slices().get(slice.index());
            int generator = 0;
            for (int u = 0; u < later.statuses().size(); u++) {
                Grid.Dispatchable unit = slice.grid().units().get(u);
                Roster roster = later.task().rosters().get(u);
                if (recourse.commits(roster) && recourse.onlyAdds(roster)) {
                    later.limit(slice.get(Quantity.ON, u)
                            .copy()
                            .minus(ahead.get(Quantity.ON, u))
                            .atLeast(0, slice.label(ADDING, unit.name())));
                }
                if (keptFree.containsKey(ahead) && !unit.isConsumer()) {
                    inTime(slice, ahead, u, generator++, recourse.commits(roster));
                }
            }
        }
    }

    private void inTime(Slice slice, Slice ahead, int u, int generator, boolean switched) {
        Grid.Dispatchable unit = slice.grid().units().get(u);
        Sum rise = slice.get(Quantity.POWER, u).copy().minus(ahead.get(Quantity.POWER, u));
        double range = Math.max(0, unit.maximum()) - Math.min(0, unit.minimum());
        for (int side = 0; side < 2 && unit.minimum() < unit.maximum(); side++) {
            if (Double.isFinite(
                    side == 0 ? unit.thermal().rampUp() : unit.thermal().rampDown())) {
                Sum row = new Sum()
                        .plus(side == 0 ? 1 : -1, rise)
                        .minus(keptFree.get(ahead).get(side).get(generator));
                if (switched) {
                    row.plus(range, (side == 0 ? ahead : slice).get(Quantity.ON, u))
                            .plusConstant(-range);
                }
                slice.layer().limit(row.atMost(0, slice.label(IN_TIME, unit.name(), side + 1)));
            }
        }
    }

    /** Makes the schedule nearest to the expected dispatch win ties. */
    void measureDepartures(List<Layer> later) {
        for (Slice slice : leading.slices()) {
            for (int party = 0; party < slice.grid().partyCount(); party++) {
                Sum scheduled = slice.get(Quantity.POWER, party);
                if (!scheduled.isConstant()) {
                    String name = slice.grid().party(party).name();
                    Sum gap = new Sum();
                    // Weights sum to 1 only roughly. Any remainder of the schedule would pin a unit that cannot move.
                    for (Layer outcome : later) {
                        gap.plus(outcome.weight(), scheduled);
                        gap.plus(
                                -outcome.weight(),
                                outcome.slices().get(slice.index()).get(Quantity.POWER, party));
                    }
                    Sum departure = leading.add(Variable.between(
                                    slice.label(DEPARTURE, name), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                            .sharingTies(0.01, 0, Ranks.NEAREST_EXPECTED));
                    leading.add(gap.minus(departure).equalTo(0, slice.label(EXPECTED, name)));
                }
            }
        }
    }
}
