package org.gridclear.model.validation;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.gridclear.model.time.Calendar;
import org.gridclear.model.time.Period;

/** What rules find in successive periods: for each rule and place, the first period and how many there are. */
final class PeriodFindings {
    /** A rule at a place. */
    private record Breach(Rule rule, EObject place) {}

    /** The periods in which one breach holds. */
    private static final class Tally {
        private final String message;
        private final long first;
        private long end;
        private long minutes;

        Tally(String message, long first) {
            this.message = message;
            this.first = first;
            this.end = first;
        }
    }

    private final Map<Breach, Tally> tallies = new LinkedHashMap<>();

    void add(Rule rule, EObject place, String message, Period period) {
        Tally tally = tallies.computeIfAbsent(new Breach(rule, place), breach -> new Tally(message, period.start()));
        if (tally.end < period.end()) {
            tally.minutes += period.minutes();
            tally.end = period.end();
        }
    }

    /** Counts in periods of {@code step} minutes, several of which may have been checked as one. */
    void reportTo(Findings findings, String point, Calendar calendar, int step) {
        tallies.forEach((breach, tally) -> {
            long more = tally.minutes / step - 1;
            findings.add(
                    breach.rule(),
                    breach.place(),
                    tally.message + " (" + point + ", in " + calendar.describe(tally.first)
                            + (more < 1 ? "" : " and " + more + (more == 1 ? " more period" : " more periods")) + ")");
        });
        tallies.clear();
    }
}
