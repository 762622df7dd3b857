package org.gridclear.model.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.gridclear.model.time.Calendar;
import org.gridclear.model.time.Period;

/** The periods in which supply and demand cannot meet, with neighbours joined, and the MW between them. */
final class Stretches {
    private static final int MOST_LISTED = 5;

    /** Successive periods, with the least and greatest gap in them. */
    private record Stretch(long start, long end, double least, double most) {}

    private final List<Stretch> stretches = new ArrayList<>();

    /** Takes periods in order. */
    void add(Period period, double gap) {
        int last = stretches.size() - 1;
        if (last >= 0 && stretches.get(last).end() == period.start()) {
            Stretch before = stretches.get(last);
            stretches.set(
                    last,
                    new Stretch(
                            before.start(), period.end(), Math.min(before.least(), gap), Math.max(before.most(), gap)));
        } else {
            stretches.add(new Stretch(period.start(), period.end(), gap, gap));
        }
    }

    boolean isEmpty() {
        return stretches.isEmpty();
    }

    /** Such as "in hour 2 by 5 MW, from hour 4 to hour 6 by up to 12 MW". Each time is the start of a period. */
    String describe(Calendar calendar, int step) {
        StringJoiner text = new StringJoiner(", ");
        long morePeriods = 0;
        double moreGap = 0;
        for (int i = 0; i < stretches.size(); i++) {
            Stretch stretch = stretches.get(i);
            long lastStart = stretch.end() - step;
            if (i >= MOST_LISTED) {
                morePeriods += (stretch.end() - stretch.start()) / step;
                moreGap = Math.max(moreGap, stretch.most());
            } else {
                String first = calendar.describe(stretch.start());
                text.add((lastStart == stretch.start()
                                ? "in " + first
                                : "from " + first + " to " + calendar.describe(lastStart))
                        + (stretch.least() < stretch.most() ? " by up to " : " by ")
                        + Phrases.megawatts(stretch.most()));
            }
        }
        return text
                + (morePeriods == 0
                        ? ""
                        : ", and in " + morePeriods + (morePeriods == 1 ? " more period" : " more periods")
                                + " by up to " + Phrases.megawatts(moreGap));
    }
}
