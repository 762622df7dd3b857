package org.gridclear.audit;

import java.util.List;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.time.Period;

/**
 * The system in one period.
 *
 * @param spill the cost of each MWh dumped; zero if none can be
 */
record Snapshot(Period period, Evaluator values, List<Party> parties, List<Corridor> corridors, double spill) {}
