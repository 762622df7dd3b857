package org.gridclear.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gridclear.generator.Pricing;
import org.gridclear.generator.Schedule;
import org.gridclear.model.results.Column;
import org.gridclear.model.structure.StageRules;
import org.gridclear.model.time.Period;

/** What one stage decided in one cycle, period by period: for each course, or once if all share it. */
final class StageCourses {
    /** A figure in one course and period. */
    interface Cell {
        double at(int course, int period);
    }

    private final StageRules rules;
    private final List<Period> periods = new ArrayList<>();
    private final List<List<Cleared>> clearings = new ArrayList<>();

    /** Takes the clearings of each course. */
    StageCourses(StageRules rules, List<List<Cleared>> courses) {
        this.rules = rules;
        courses.get(0)
                .forEach(cleared -> periods.addAll(
                        cleared.window().periods().subList(0, cleared.window().binding())));
        for (List<Cleared> course : courses) {
            clearings.add(course.stream()
                    .flatMap(cleared -> Collections.nCopies(cleared.window().binding(), cleared).stream())
                    .toList());
        }
    }

    StageRules rules() {
        return rules;
    }

    List<Period> periods() {
        return periods;
    }

    /** The place of the period that holds a time. */
    int periodAt(long time) {
        return (int) ((time - periods.get(0).start()) / periods.get(0).minutes());
    }

    Cleared cleared(int course, int period) {
        return clearings.get(clearings.size() == 1 ? 0 : course).get(period);
    }

    Schedule schedule(int course, int period) {
        Cleared cleared = cleared(course, period);
        return cleared.schedules().get(cleared.periodAt(periods.get(period).start()));
    }

    Pricing pricing(int course, int period) {
        Cleared cleared = cleared(course, period);
        return cleared.pricing().get(cleared.periodAt(periods.get(period).start()));
    }

    Column column(Cell cell) {
        return column(periods.size(), cell);
    }

    /** Over the first so many periods. */
    Column column(int count, Cell cell) {
        double[] values = new double[clearings.size() * count];
        for (int k = 0; k < values.length; k++) {
            values[k] = cell.at(k / count, k % count) + 0.0;
        }
        return Column.over(count, values);
    }
}
