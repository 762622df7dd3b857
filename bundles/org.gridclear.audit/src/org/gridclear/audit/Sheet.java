package org.gridclear.audit;

import java.util.List;
import org.gridclear.model.market.BusResult;
import org.gridclear.model.market.DispatchResult;
import org.gridclear.model.market.FlowResult;
import org.gridclear.model.market.StageResult;
import org.gridclear.model.structure.StageRules;
import org.gridclear.model.structure.Timing;
import org.gridclear.model.time.Period;

/**
 * The results of a stage in one cycle, in the order of the {@link SystemView}. An array holds null for an element that
 * needs no result.
 *
 * @param start when the cycle starts
 * @param shared whether one clearing serves all outcomes of the run
 */
record Sheet(
        StageRules rules,
        Timing timing,
        StageResult result,
        long start,
        int periods,
        boolean shared,
        BusResult[] buses,
        FlowResult[] flows,
        DispatchResult[] dispatch,
        List<Product> products) {

    Period period(int number) {
        return new Period(start + (long) number * timing.step(), timing.step());
    }

    /** The minutes from the start of a period's clearing to its own. */
    long intoClearing(int period) {
        return (long) period * timing.step() % timing.every();
    }
}
