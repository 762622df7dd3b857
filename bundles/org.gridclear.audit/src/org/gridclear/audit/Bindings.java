package org.gridclear.audit;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.gridclear.model.market.Direction;

/** What the checks of one slice have found to hold its schedule, beyond each element's own limits. */
final class Bindings {
    /** The participants and the connections in a transfer or a user's constraint that binds. */
    final BitSet parties = new BitSet();

    final BitSet corridors = new BitSet();

    /** For each branch, the contingency that takes it furthest towards or past its emergency limit, if any is near. */
    final Map<Integer, Security.Strain> strains = new HashMap<>();

    /** The directions in which generators and consumers are known to be allowed to take balancing offers. */
    final Set<Direction> generators = EnumSet.allOf(Direction.class);

    final Set<Direction> consumers = EnumSet.allOf(Direction.class);

    /** Whether some flow after a contingency could not be worked out. */
    boolean unsolved;

    boolean mayMove(Unit unit, Direction direction) {
        return (unit.isGenerator() ? generators : consumers).contains(direction);
    }

    boolean contingencyMayBind() {
        return unsolved || !strains.isEmpty();
    }
}
