package org.gridclear.audit;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.gridclear.model.market.Direction;
import org.gridclear.model.market.DirectionRule;

/** A stage with a direction rule does not take upward and downward balancing offers at once. */
final class Directions {
    private final Objections objections;

    Directions(Objections objections) {
        this.objections = objections;
    }

    void check(Slice slice) {
        DirectionRule rule = slice.rules().directions();
        Bindings bindings = slice.bindings();
        if (rule == DirectionRule.ONE) {
            Set<Direction> taken = taken(slice, unit -> true);
            bindings.generators.retainAll(taken);
            bindings.consumers.retainAll(taken);
        } else if (rule == DirectionRule.ONE_EACH_SIDE) {
            bindings.generators.retainAll(taken(slice, Unit::isGenerator));
            bindings.consumers.retainAll(taken(slice, unit -> !unit.isGenerator()));
        }
    }

    private Set<Direction> taken(Slice slice, Predicate<Unit> side) {
        Map<Direction, String> movers = new EnumMap<>(Direction.class);
        for (Party party : slice.parties()) {
            if (party instanceof Unit unit && side.test(unit) && slice.takesOffers(unit)) {
                for (Direction direction : Direction.VALUES) {
                    double moved = slice.moved(unit, direction == Direction.UP ? 1 : -1);
                    if (moved > Measure.POWER.tolerance(slice.power(unit))) {
                        movers.putIfAbsent(direction, Subject.name(unit.element()));
                    }
                }
            }
        }
        if (movers.size() > 1) {
            objections
                    .about(slice)
                    .object(() -> movers.get(Direction.UP) + " moves up and " + movers.get(Direction.DOWN)
                            + " moves down, but the stage may go only one way");
        }
        return movers.keySet();
    }
}
