package org.gridclear.generator;

import java.util.Arrays;
import java.util.List;
import org.gridclear.program.Sum;

/**
 * The schedule that a period starts from, as sums over the columns of a program. A family of constraints need not know
 * whether it is fixed or is being chosen in the same program.
 */
interface Inherited {
    /** Not to be changed. */
    Sum get(Quantity quantity, int index);

    /** The output of each offer of a unit with relative balancing offers. */
    List<Sum> blocks(int unit);

    /** The level that a store is planned to have at a time within the inherited period. */
    Sum levelAt(int party, long time);

    static Inherited fixedAt(Schedule schedule) {
        return new Inherited() {
            @Override
            public Sum get(Quantity quantity, int index) {
                return Sum.constant(schedule.get(quantity, index));
            }

            @Override
            public List<Sum> blocks(int unit) {
                return Arrays.stream(schedule.blocks()[unit])
                        .mapToObj(Sum::constant)
                        .toList();
            }

            @Override
            public Sum levelAt(int party, long time) {
                double left = (double) (schedule.period().end() - time)
                        / schedule.period().minutes();
                return Sum.constant(left * schedule.get(Quantity.OPENING_LEVEL, party)
                        + (1 - left) * schedule.get(Quantity.LEVEL, party));
            }
        };
    }
}
