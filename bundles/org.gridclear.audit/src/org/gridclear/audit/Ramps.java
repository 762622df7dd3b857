package org.gridclear.audit;

/** Output and awards keep within ramps and within start-up and shut-down limits, but for the excess that is reported. */
final class Ramps {
    /** One limit on the step into a period, and how much of it is used. */
    private record Limit(String name, double used, String ground, double most) {
        static final Limit NONE = new Limit("", 0, "", Double.POSITIVE_INFINITY);

        boolean hasRoom() {
            return Measure.POWER.isBelow(used, most);
        }

        double excess() {
            return Math.max(0, used - most);
        }

        void check(Subject subject, double excess, double scale) {
            subject.claim(name, Measure.POWER, used).isAtMost(ground, most + excess, Measure.POWER.tolerance(scale));
        }
    }

    private final Objections objections;

    Ramps(Objections objections) {
        this.objections = objections;
    }

    void check(Slice slice) {
        for (Party party : slice.parties()) {
            double excess = slice.read(slice.result(party).getRampExcess());
            if (party instanceof Unit unit) {
                check(objections.about(slice, unit.element()), unit, excess, slice);
            } else if (excess != 0) {
                objections
                        .about(slice, party.element())
                        .claim("ramp excess", Measure.POWER, excess)
                        .is("what has no ramp has", 0);
            }
        }
    }

    private static void check(Subject subject, Unit unit, double excess, Slice slice) {
        Limit rise = rise(unit, slice);
        Limit fall = fall(unit, slice);
        double scale = slice.power(unit);
        rise.check(subject, excess, scale);
        fall.check(subject, excess, scale);
        double needed = rise.excess() + fall.excess();
        for (Product product : slice.sheet().products()) {
            double most = (product.isUp() ? unit.pace().up() : unit.pace().down()) * product.response();
            double award = product.award(unit.index(), slice);
            if (award > most) {
                new Limit("award of " + product.name(), award, "in the response time it ramps", most)
                        .check(subject, excess, scale);
                needed += award - most;
            }
        }
        Subject.Claim claim = subject.claim("ramp excess", Measure.POWER, excess);
        claim.isAtLeast("the least is", 0);
        if (!unit.switching().varies()) {
            claim.isAtMost("it passes its limits by", needed, Measure.POWER.tolerance(scale));
        }
    }

    private static Limit rise(Unit unit, Slice slice) {
        if (slice.starts(unit)) {
            double used = slice.power(unit) + slice.awards(unit, true);
            return new Limit(
                    "output with upward awards",
                    used,
                    "its start-up limit allows",
                    unit.pace().start());
        }
        return ramp(unit, slice, true);
    }

    private static Limit fall(Unit unit, Slice slice) {
        double before = slice.past().output()[unit.index()];
        if (slice.past().wasOn(unit) && !slice.isOn(unit) && !Double.isNaN(before)) {
            Slice previous = slice.previous();
            double used = before + (previous == null ? 0 : previous.awards(unit, true));

            // A limit that varies may be read on either side of the stop.
            double most = Math.max(unit.pace().stop(), slice.past().stopLimit()[unit.index()]);
            return new Limit("output with upward awards before its stop", used, "its shut-down limit allows", most);
        }
        return ramp(unit, slice, false);
    }

    private static Limit ramp(Unit unit, Slice slice, boolean up) {
        double rate = up ? unit.pace().up() : unit.pace().down();
        double before = slice.past().output()[unit.index()];
        if (Double.isInfinite(rate) || Double.isNaN(before) || !slice.past().wasOn(unit) || !slice.isOn(unit)) {
            return Limit.NONE;
        }
        double used = (up ? 1 : -1) * (slice.power(unit) - before) + takenByAwards(unit, slice, up);
        return new Limit(up ? "rise with awards" : "fall with awards", used, "its ramp allows", rate * slice.hours());
    }

    private static double takenByAwards(Unit unit, Slice slice, boolean up) {
        double taken = 0;
        for (Product product : slice.sheet().products()) {
            taken += product.isUp() == up ? product.award(unit.index(), slice) * product.rampTaken(slice.hours()) : 0;
        }
        return taken;
    }

    /** Whether no ramp, start or stop keeps a unit that is on from a little more output in this period alone. */
    static boolean letRise(Unit unit, Slice slice) {
        Slice next = slice.next();
        // The start-up limit stands in for the ramp, so ramping awards may take up as much of it.
        boolean fillsStart = slice.starts(unit)
                && !Measure.POWER.isBelow(
                        slice.power(unit) + takenByAwards(unit, slice, true),
                        unit.pace().start());
        if (fillsStart || !rise(unit, slice).hasRoom()) {
            return false;
        }
        if (next == null) {
            return slice.endsRun() || !mayBindAhead(unit, slice);
        }
        return fall(later(unit, next), next).hasRoom()
                && (next.isOn(unit) || !unit.switching().varies());
    }

    /** The same for a little less. */
    static boolean letFall(Unit unit, Slice slice) {
        Slice next = slice.next();
        if (!fall(unit, slice).hasRoom()) {
            return false;
        }
        return next == null
                ? slice.endsRun() || !mayBindAhead(unit, slice)
                : rise(later(unit, next), next).hasRoom();
    }

    private static Unit later(Unit unit, Slice next) {
        return (Unit) next.parties().get(unit.index());
    }

    /** Whether look-ahead or a planned stop, which the results do not show, could hold a unit. */
    private static boolean mayBindAhead(Unit unit, Slice slice) {
        Unit.Pace pace = unit.pace();
        double ramp = Math.min(pace.up(), pace.down()) * slice.hours();
        boolean anyCanBind =
                unit.switching().varies() || !slice.sheet().products().isEmpty();
        return anyCanBind && Double.isFinite(ramp)
                || (unit.switching().varies() ? Double.isFinite(pace.stop()) : pace.stop() < unit.capacity())
                || ramp < unit.capacity() - unit.minimum();
    }
}
