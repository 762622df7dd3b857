package org.gridclear.audit;

/** Each unit's status is one that the stage may give it, after what the unit has done before. */
final class Commitments {
    private static final double INTEGRALITY = 1e-6;

    private final Objections objections;

    Commitments(Objections objections) {
        this.objections = objections;
    }

    void check(Slice slice) {
        for (Party party : slice.parties()) {
            if (party instanceof Unit unit) {
                check(objections.about(slice, unit.element()), unit, slice);
            }
        }
    }

    private static void check(Subject subject, Unit unit, Slice slice) {
        Switching rules = unit.switching();
        boolean on = slice.isOn(unit);
        double status = slice.status(unit);
        if (Math.abs(status - (on ? 1 : 0)) > INTEGRALITY) {
            subject.object(() -> "status is " + status + ", but should be 0 or 1");
        }
        if (rules.outages().touch(slice.period())) {
            if (!on) {
                return;
            }
            if (rules.outages().cover(slice.period())) {
                subject.object(() -> "is on during an outage");
                return;
            }
        }
        if (rules.isDecidedBy(slice.rules())) {
            decided(subject, unit, slice);
        } else if (on != isPlannedOn(unit, slice)) {
            subject.object(
                    () -> on ? "is on, but the stage must leave it off" : "is off, but the stage must leave it on");
        }
    }

    private static void decided(Subject subject, Unit unit, Slice slice) {
        Switching rules = unit.switching();
        boolean on = slice.isOn(unit);
        double held = slice.past().held(unit);
        boolean resting = slice.past().wasOff(unit) && held < rules.minimumDown();
        boolean kept = slice.rules().adds() && isPlannedOn(unit, slice);

        // A clearing that inherits a start too soon after a stop that it did not make must break one rule or the other.
        boolean cornered = kept && resting && held > slice.intoClearing();
        if (on) {
            if (resting && !cornered) {
                subject.claim("time off before its start", Measure.TIME, held)
                        .isAtLeast("its minimum down time is", rules.minimumDown());
            }
            return;
        }
        if (slice.past().wasOn(unit)) {
            subject.claim("time on before its stop", Measure.TIME, held)
                    .isAtLeast("its minimum up time is", rules.minimumUp());
        }
        if (kept && !cornered) {
            subject.object(() -> "is off, but the stage may only add to the commitment that it inherits");
        }
        if (!resting && rules.mustRun().cover(slice.period())) {
            subject.object(() -> "is off, but must run");
        }
    }

    /** The status that the latest earlier stage to decide it gave; on if none has. */
    private static boolean isPlannedOn(Unit unit, Slice slice) {
        for (Slice earlier = slice.prior(); earlier != null; earlier = earlier.prior()) {
            if (unit.switching().isDecidedBy(earlier.rules())) {
                return earlier.isOn(unit);
            }
        }
        return true;
    }
}
