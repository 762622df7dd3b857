package org.gridclear.engine.bidding;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridclear.model.market.Bidding;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.market.Study;
import org.gridclear.model.quantity.Amount;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.structure.ParameterPoints;

/**
 * One run to be made of a study that bids.
 *
 * @param point which of the study's parameter points it is, from 1; 0 if there is only one
 */
public record BidJob(Study study, Evaluator values, int point) {
    /** The runs of a valid study. The fixed values take the place of declared ones and of its settings. */
    public static List<BidJob> of(Study study, Map<Parameter, Amount> fixed) {
        List<Evaluator> points = ParameterPoints.of(study, fixed);
        return IntStream.range(0, points.size())
                .mapToObj(p -> new BidJob(study, points.get(p), points.size() == 1 ? 0 : p + 1))
                .toList();
    }

    /** The same run with an evaluator of its own, for one thread. */
    public BidJob alone() {
        return new BidJob(study, new Evaluator(values.replaced()), point);
    }

    Bidding bidding() {
        return study.getBidding();
    }

    public String name() {
        return study.getName() + (point == 0 ? "" : " " + point);
    }
}
