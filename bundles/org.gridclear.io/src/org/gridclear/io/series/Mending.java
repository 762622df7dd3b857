package org.gridclear.io.series;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import org.gridclear.model.market.FillRule;
import org.gridclear.model.market.RepeatRule;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.time.Calendar;
import org.gridclear.model.time.TimeSeries;

/** Lays the values of one series on equal periods. Repeats and holes are errors, unless a rule covers them. */
final class Mending {
    private static final int MOST_PERIODS = 20_000_000;
    private static final String FILL = "; mend the file, or set fill to linear, previous, previousDay or zero";

    private final Sheet sheet;
    private final Timeline timeline;
    private final String name;
    private final ZoneId clock;
    private final Problems problems;
    private final Notes notes;
    private final int step;
    private final long start;
    private final double[] values;

    /** For each period, the line of the first row that gave it; 0 in a gap. */
    private final int[] lines;

    Mending(Sheet sheet, Timeline timeline, String name, ZoneId clock, Notes notes) throws BadInputException {
        this.sheet = sheet;
        this.timeline = timeline;
        this.name = Problems.quote(name);
        this.clock = clock;
        this.notes = notes;
        problems = new Problems(sheet.file());
        step = timeline.step();
        start = Arrays.stream(timeline.starts()).min().orElseThrow();
        long end = Arrays.stream(timeline.starts()).max().orElseThrow();
        if ((end - start) / step >= MOST_PERIODS) {
            throw sheet.error(
                    line(0),
                    "the times run from " + time(start) + " to " + time(end)
                            + ", which is more than 20 million periods; look for a mistyped year",
                    "series-step");
        }
        checkGrid();
        values = new double[(int) ((end - start) / step) + 1];
        lines = new int[values.length];
    }

    private void checkGrid() throws BadInputException {
        long[] starts = timeline.starts();
        long[] phases = Arrays.stream(starts)
                .map(time -> (time - start) % step)
                .sorted()
                .toArray();
        long usual = phases[phases.length / 2];
        for (int k = 0; k < starts.length; k++) {
            if ((starts[k] - start) % step != usual) {
                problems.add(
                        line(k),
                        time(starts[k]) + " does not fit the periods of " + step + " minutes that most rows have"
                                + (step > 60 && changesOffset()
                                        ? "; periods are equal, so set clock to a fixed offset"
                                        : "; a series has one step"),
                        "series-step");
            }
        }
        problems.throwIfAny();
    }

    /** Takes a value for each entry of the timeline, NaN where there is none. */
    TimeSeries mend(double[] read, FillRule fill, RepeatRule repeated) throws BadInputException {
        merge(read, repeated);
        if (fill == FillRule.NONE) {
            reportHoles();
        } else {
            fill(fill);
        }
        problems.throwIfAny();
        return new TimeSeries(start, step, values);
    }

    private void merge(double[] read, RepeatRule rule) {
        Arrays.fill(values, Double.NaN);
        int[] counts = new int[values.length];
        BitSet merged = new BitSet();
        for (int k = 0; k < read.length; k++) {
            int at = (int) ((timeline.starts()[k] - start) / step);
            if (lines[at] == 0) {
                lines[at] = line(k);
            } else if (rule == RepeatRule.NONE) {
                problems.add(
                        line(k),
                        time(timeline.starts()[k]) + " is also on line " + lines[at]
                                + "; mend the file, or set repeated to first, last or mean" + clockHint(at, 1),
                        "series-repeated");
            } else {
                merged.set(at);
            }
            if (!Double.isNaN(read[k])) {
                counts[at]++;
                if (counts[at] == 1 || rule == RepeatRule.LAST) {
                    values[at] = read[k];
                } else if (rule == RepeatRule.MEAN) {
                    values[at] += read[k] / counts[at] - values[at] / counts[at];
                }
            }
        }
        if (!merged.isEmpty()) {
            notes.add(
                    lines[merged.nextSetBit(0)],
                    name + ": merged " + Problems.count(merged.cardinality(), "repeated time") + " by the rule "
                            + rule.getLiteral(),
                    "series-merged");
        }
    }

    private void reportHoles() {
        int gap = 0;
        for (int at = 0; at < values.length; at++) {
            if (lines[at] == 0) {
                gap++;
                continue;
            }
            if (gap > 0) {
                problems.add(
                        lines[at],
                        name + " lacks " + Problems.count(gap, "period") + " of " + step
                                + " minutes before this row, from " + time(startOf(at - gap)) + FILL
                                + clockHint(at - gap, gap),
                        "series-gap");
                gap = 0;
            }
            if (Double.isNaN(values[at])) {
                problems.add(
                        lines[at],
                        "the cell of " + name + " for " + time(startOf(at)) + " is empty or not finite" + FILL,
                        "series-empty");
            }
        }
    }

    private void fill(FillRule rule) {
        int missing = 0;
        int empty = 0;
        int longest = 0;
        int firstLine = 0;
        int from = 0;
        while (from < values.length) {
            int to = from;
            for (; to < values.length && Double.isNaN(values[to]); to++) {
                missing += lines[to] == 0 ? 1 : 0;
                empty += lines[to] == 0 ? 0 : 1;
            }
            if (to > from) {
                int line = Arrays.stream(lines, from, lines.length)
                        .filter(each -> each > 0)
                        .findFirst()
                        .orElseThrow();
                firstLine = firstLine == 0 ? line : firstLine;
                longest = Math.max(longest, to - from);
                fillHole(from, to, rule, line);
            }
            from = to + 1;
        }
        if (longest > 0 && Arrays.stream(values).noneMatch(Double::isNaN)) {
            notes.add(
                    firstLine,
                    name + ": filled " + Problems.count(missing, "missing period") + " and "
                            + Problems.count(empty, "empty cell") + " by the rule " + rule.getLiteral() + ", at most "
                            + longest + " in a row",
                    "series-filled");
        }
    }

    private void fillHole(int from, int to, FillRule rule, int line) {
        int day = WallClock.DAY / step;
        String lack = switch (rule) {
            case LINEAR -> from == 0 ? "before it" : to == values.length ? "after it" : "";
            case PREVIOUS -> from == 0 ? "before it" : "";
            case PREVIOUS_DAY -> from < day || WallClock.DAY % step != 0 ? "24 hours before it" : "";
            case ZERO, NONE -> "";
        };
        if (!lack.isEmpty()) {
            problems.add(
                    line,
                    "the rule " + rule.getLiteral() + " cannot fill " + name + " at " + time(startOf(from))
                            + ", as there is no value " + lack + "; mend the file, or set fill to another rule",
                    "series-unfilled");
            return;
        }
        for (int at = from; at < to; at++) {
            double share = (at - from + 1.0) / (to - from + 1);
            values[at] = switch (rule) {
                case LINEAR -> values[from - 1] + (share * values[to] - share * values[from - 1]);
                case PREVIOUS -> values[from - 1];
                case PREVIOUS_DAY -> values[at - day];
                case ZERO, NONE -> 0;
            };
        }
    }

    /** Clocks change by an hour, on a Sunday in spring or autumn. */
    private String clockHint(int at, int periods) {
        LocalDate date = LocalDate.parse(time(startOf(at)).substring(0, 10));
        boolean likely = periods * step <= 60
                && date.getDayOfWeek() == DayOfWeek.SUNDAY
                && Set.of(3, 4, 9, 10, 11).contains(date.getMonthValue());
        if (!likely) {
            return "";
        }
        return changesOffset()
                ? "; if the file has no daylight saving, set clock to a fixed offset"
                : "; if this is a change of daylight saving, set clock to the file's zone";
    }

    private boolean changesOffset() {
        return !clock.getRules().isFixedOffset();
    }

    private long startOf(int at) {
        return start + (long) at * step;
    }

    private int line(int entry) {
        return sheet.line(timeline.rows()[entry]);
    }

    private String time(long instant) {
        return Calendar.format(instant, clock);
    }
}
