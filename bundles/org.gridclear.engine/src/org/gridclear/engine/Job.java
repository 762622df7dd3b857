package org.gridclear.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridclear.model.market.Market;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.market.Study;
import org.gridclear.model.market.Valuation;
import org.gridclear.model.quantity.Amount;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.structure.Design;
import org.gridclear.model.structure.ParameterPoints;
import org.gridclear.model.structure.StageRules;

/**
 * One run to be made: a study under one of its designs, at one parameter point.
 *
 * @param point which of the study's parameter points it is, from 1; 0 if there is only one
 * @param latest shared by the runs of the study
 */
public record Job(Study study, Market market, Evaluator values, int point, LatestSet latest) {
    /**
     * The runs of a valid study, point by point.
     *
     * @param markets the designs to run it under
     * @param fixed values that take the place of declared ones and of the study's settings
     */
    public static List<Job> of(Study study, List<Market> markets, Map<Parameter, Amount> fixed) {
        List<Job> jobs = new ArrayList<>();
        List<Evaluator> points = ParameterPoints.of(study, fixed);
        LatestSet latest = new LatestSet();
        for (int p = 0; p < points.size(); p++) {
            for (Market market : markets) {
                jobs.add(new Job(study, market, points.get(p), points.size() == 1 ? 0 : p + 1, latest));
            }
        }
        return jobs;
    }

    /** The same run with more parameters replaced, on which its scenarios do not depend. */
    public Job with(Map<Parameter, Amount> more) {
        Map<Parameter, Amount> all = new LinkedHashMap<>(values.replaced());
        all.putAll(more);
        return new Job(study, market, new Evaluator(all), point, latest);
    }

    /** The same run for one thread. The runs of a point share an evaluator, which threads cannot. */
    public Job alone() {
        return with(Map.of());
    }

    /** Whether it is one run that is asked to try many outcomes, which other processes can help with. */
    public boolean triesOutcomes() {
        return study.getTuned().isEmpty()
                && (study.getSamples() != null
                        || study.getHeldBack() != null
                        || study.getValuation() == Valuation.ALWAYS)
                && Design.of(market).stages().stream().anyMatch(StageRules::isPerScenario);
    }

    public String name() {
        return study.getName() + (point == 0 ? "" : " " + point) + " " + market.getName();
    }
}
