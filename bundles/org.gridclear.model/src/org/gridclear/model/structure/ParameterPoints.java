package org.gridclear.model.structure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.market.Setting;
import org.gridclear.model.market.Study;
import org.gridclear.model.quantity.Amount;
import org.gridclear.model.quantity.Evaluator;

/** The parameter points at which a study runs. */
public final class ParameterPoints {
    /** Validation refuses a study with more points. */
    public static final int MOST = 100_000;

    private ParameterPoints() {}

    /** How many points the study's own settings give. */
    public static double count(Study study) {
        return study.getSettings().stream()
                .mapToDouble(setting -> setting.getValues().size())
                .reduce(1, (a, b) -> a * b);
    }

    /**
     * Every combination of the study's settings, the last setting changing fastest.
     *
     * @param fixed values from outside the model, which take the place of the study's settings of those parameters
     */
    public static List<Evaluator> of(Study study, Map<Parameter, Amount> fixed) {
        Evaluator constants = Evaluator.ofDeclaredValues();
        List<Map<Parameter, Amount>> points = List.of(fixed);
        for (Setting setting : study.getSettings()) {
            if (fixed.containsKey(setting.getParameter())) {
                continue;
            }
            List<Map<Parameter, Amount>> extended = new ArrayList<>();
            for (Map<Parameter, Amount> point : points) {
                for (Expression value : setting.getValues()) {
                    Map<Parameter, Amount> next = new LinkedHashMap<>(point);
                    next.put(setting.getParameter(), constants.amount(value));
                    extended.add(next);
                }
            }
            points = extended;
        }
        return points.stream().map(Evaluator::new).toList();
    }
}
