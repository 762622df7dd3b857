package org.gridclear.generator;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gridclear.generator.view.Grids;
import org.gridclear.generator.view.Plan;
import org.gridclear.generator.view.Product;
import org.gridclear.generator.view.Roster;
import org.gridclear.generator.view.Situation;
import org.gridclear.generator.view.State;
import org.gridclear.model.structure.StageRules;
import org.gridclear.model.time.Period;

/**
 * One clearing of a stage.
 *
 * @param products what it buys beside energy in each period
 * @param state where the system stands when its first period starts
 * @param plan the commitment that it inherits
 * @param position the schedule that it inherits at a time, if any
 */
public record Task(
        String name,
        Grids grids,
        List<Roster> rosters,
        StageRules stage,
        Window window,
        Situation situation,
        Function<Period, List<Product>> products,
        State state,
        Plan plan,
        Function<Period, Optional<Schedule>> position) {
    /**
     * The periods of a clearing.
     *
     * @param binding how many of them it decides; the rest is look-ahead
     * @param firstNumber the number of the first in the run, from 1; 0 in a run of one period
     * @param wholeCycle whether those that it decides are a whole cycle
     * @param response the hours within which the stage's ramp is delivered
     */
    public record Window(
            List<Period> periods,
            int binding,
            int firstNumber,
            boolean wholeCycle,
            boolean firstStage,
            double response) {}
}
