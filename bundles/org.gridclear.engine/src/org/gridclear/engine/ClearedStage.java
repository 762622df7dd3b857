package org.gridclear.engine;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.gridclear.model.results.Column;
import org.gridclear.model.structure.StageRules;

/** A stage with what it came to: once, or once in each scenario. */
record ClearedStage(StageRules rules, List<Cleared> situations) {
    /** What holds in a scenario. */
    Cleared in(int scenario) {
        return situations.get(rules.isPerScenario() ? scenario : 0);
    }

    /** A figure in each of its situations. */
    Column column(IntToDoubleFunction figure) {
        double[] values = new double[situations.size()];
        for (int s = 0; s < values.length; s++) {
            values[s] = figure.applyAsDouble(s) + 0.0;
        }
        return Column.of(values);
    }

    double expected(Column column) {
        double sum = 0;
        for (int s = 0; s < situations.size(); s++) {
            sum += situations.get(s).schedule().situation().probability() * column.get(s);
        }
        return sum;
    }
}
