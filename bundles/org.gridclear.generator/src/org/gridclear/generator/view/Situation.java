package org.gridclear.generator.view;

import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.time.Period;

/**
 * One course that the weather and demand may take.
 *
 * @param scenario its name, or null if it is not one of several
 * @param probability 1 if it is not one of several
 */
public record Situation(@Nullable String scenario, double probability, Function<Period, Conditions> course) {
    public Conditions in(Period period) {
        return course.apply(period);
    }
}
