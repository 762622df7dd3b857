package org.gridclear.report;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.StageResult;
import org.gridclear.model.results.Column;
import org.gridclear.model.structure.Design;

/**
 * One clearing of a stage, which is what the rows of the CSV tables are keyed by.
 *
 * @param before the stage that it inherits from, or null for the first
 * @param scenario the index into the stage's columns
 * @param scenarioName empty for a stage that clears once
 */
record Clearing(StageResult stage, @Nullable StageResult before, int scenario, String scenarioName, int period) {

    static List<Clearing> allOf(Run run) {
        List<Clearing> clearings = new ArrayList<>();
        StageResult before = null;
        for (StageResult stage : run.getStages()) {
            if (isPerScenario(run, stage)) {
                for (int s = 0; s < run.getScenarios().size(); s++) {
                    clearings.add(new Clearing(
                            stage, before, s, run.getScenarios().get(s).getName(), 1));
                }
            } else {
                clearings.add(new Clearing(stage, before, 0, "", 1));
            }
            before = stage;
        }
        return clearings;
    }

    /** The size of a column cannot tell, as a study may have just one scenario. */
    static boolean isPerScenario(Run run, StageResult stage) {
        return !run.getScenarios().isEmpty()
                && Design.of(run.getMarket()).stages().stream()
                        .anyMatch(rules -> rules.isPerScenario()
                                && rules.name().equals(stage.getStage().getName()));
    }

    double value(@Nullable Column column) {
        return Runs.value(column, scenario);
    }

    String cell(@Nullable Column column) {
        return Numbers.plain(value(column));
    }
}
