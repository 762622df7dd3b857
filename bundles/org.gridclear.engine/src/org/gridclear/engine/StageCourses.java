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

    /** By course and period. Settlement asks for each of them once for every element. */
    private final Schedule[][] schedules;

    private final Pricing[][] pricing;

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
        schedules = new Schedule[courses.size()][rules.dispatches() ? periods.size() : 0];
        pricing = new Pricing[courses.size()][schedules[0].length];
        for (int s = 0; s < schedules.length; s++) {
            for (int t = 0; t < schedules[s].length; t++) {
                Cleared cleared = cleared(s, t);
                int place = cleared.periodAt(periods.get(t).start());
                schedules[s][t] = cleared.schedules().get(place);
                pricing[s][t] = cleared.pricing().get(place);
            }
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
        return schedules[schedules.length == 1 ? 0 : course][period];
    }

    Pricing pricing(int course, int period) {
        return pricing[pricing.length == 1 ? 0 : course][period];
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
