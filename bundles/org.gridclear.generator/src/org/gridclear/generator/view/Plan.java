package org.gridclear.generator.view;

import java.util.HashMap;
import java.util.Map;
import org.gridclear.model.time.Period;

/** The commitment of each unit, as the latest stage to decide it left it. Immutable. */
public final class Plan {
    /** Before any stage has decided: every unit is on. */
    public static final Plan ALL_ON = new Plan(Map.of());

    private record Row(long start, int step, boolean[] on) {}

    private final Map<Integer, Row> rows;

    private Plan(Map<Integer, Row> rows) {
        this.rows = rows;
    }

    /** The plan with the statuses of some units, by their numbers, in successive periods from the one given. */
    public Plan with(Period first, Map<Integer, boolean[]> decided) {
        Map<Integer, Row> merged = new HashMap<>(rows);
        decided.forEach((unit, on) -> merged.put(unit, new Row(first.start(), first.minutes(), on)));
        return new Plan(merged);
    }

    /** Beyond what was decided, a unit keeps its last status. Outages are not counted. */
    public boolean isOn(int unit, long time) {
        if (!rows.containsKey(unit)) {
            return true;
        }
        Row row = rows.get(unit);
        return row.on[(int) Math.min(row.on.length - 1, (time - row.start) / row.step)];
    }

    /** The first time, at or after the one given, for which a status has been decided; or the greatest long. */
    public long next(boolean on, int unit, long time) {
        if (rows.containsKey(unit)) {
            Row row = rows.get(unit);
            for (long k = (time - row.start) / row.step; k < row.on.length; k++) {
                if (row.on[(int) k] == on) {
                    return Math.max(time, row.start + k * row.step);
                }
            }
        }
        return Long.MAX_VALUE;
    }
}
