package org.gridclear.audit;

import static java.util.Objects.requireNonNull;

import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.results.Column;
import org.gridclear.model.time.Period;

/** The shape that the columns of one result must have. */
final class Columns {
    private final SystemView system;
    private final @Nullable Period first;
    private final int periods;
    private final int fewest;
    private final int most;
    private boolean apart;

    /**
     * A column has either {@code fewest} or {@code most} values in each period.
     *
     * @param first the first period; null for figures that belong to none
     */
    Columns(SystemView system, @Nullable Period first, int periods, int fewest, int most) {
        this.system = system;
        this.first = first;
        this.periods = periods;
        this.fewest = fewest;
        this.most = most;
    }

    Columns forWholeCycle() {
        return new Columns(system, null, 1, fewest, most);
    }

    long start() {
        return requireNonNull(first).start();
    }

    int periods() {
        return periods;
    }

    /** Whether any column so far had a value for each of several outcomes. */
    boolean tellsOutcomesApart() {
        return apart;
    }

    void numbers(Subject subject, String name, @Nullable Column column) {
        check(subject, name, column, false);
    }

    /** A column that may lack values. */
    void prices(Subject subject, String name, @Nullable Column column) {
        check(subject, name, column, true);
    }

    /** A column that counts as zero if it is absent. */
    void optional(Subject subject, String name, @Nullable Column column) {
        if (column != null) {
            numbers(subject, name, column);
        }
    }

    /** A column that must be there if it is due, and absent if not. */
    void numbersIf(boolean due, Subject subject, String name, @Nullable Column column) {
        if (due) {
            numbers(subject, name, column);
        } else if (column != null) {
            subject.object(() -> name + " is reported, but has no meaning here");
        }
    }

    private void check(Subject subject, String name, @Nullable Column column, boolean mayLackValue) {
        if (column == null) {
            subject.object(() -> name + " is missing");
            return;
        }
        int size = column.size();
        int length = column.periods();
        if (length != periods) {
            subject.object(() -> name + " has " + length + " periods, but should have " + periods);
        } else if (size != fewest && size != most) {
            subject.object(() -> name + " has " + size + " values, but should have " + most);
        } else {
            apart |= size > 1;
            for (int s = 0; s < size; s++) {
                for (int t = 0; t < periods; t++) {
                    double value = column.get(s, t);
                    if (Double.isInfinite(value) || (Double.isNaN(value) && !mayLackValue)) {
                        String place = subject.place().toString();
                        String where = during(size == 1 ? place : system.place(place, s), t);
                        new Subject(subject.objections(), where, subject.element()).object(() -> name + " is " + value);
                    }
                }
            }
        }
    }

    private String during(String place, int number) {
        Period period = first;
        return period == null
                ? place
                : system.place(place, new Period(period.start() + (long) number * period.minutes(), period.minutes()));
    }
}
