package org.gridclear.audit;

/** A store's level follows from what goes in and out, and it keeps within its limits, with its awards too. */
final class StoreLaws {
    private final Objections objections;

    StoreLaws(Objections objections) {
        this.objections = objections;
    }

    void check(Slice slice) {
        for (Party party : slice.parties()) {
            if (party instanceof Party.Storage store) {
                Subject subject = objections.about(slice, store.element());
                powers(subject, store, slice);
                level(subject, store, slice);
                if (slice.next() == null
                        && (slice.endsRun() || slice.sheet().timing().lookAhead() == 0)) {
                    end(subject, store, slice);
                }
            }
        }
    }

    private static void powers(Subject subject, Party.Storage store, Slice slice) {
        double power = slice.power(store);
        Subject.Claim charge = subject.claim("charge", Measure.POWER, slice.charge(store));
        Subject.Claim discharge = subject.claim("discharge", Measure.POWER, charge.value() + power);
        Subject.Claim overflow = subject.claim("overflow", Measure.POWER, slice.curtailed(store));
        charge.isAtLeast("the least is", 0);
        charge.isAtMost("its limit is", store.charging().most());
        discharge.isAtLeast("the least is", 0);
        discharge.isAtMost("its limit is", store.discharging().most());
        overflow.isAtLeast("the least is", 0);
        overflow.isAtMost("its inflow is", Math.max(0, store.inflow()));
        if (store.element().isExclusive()) {
            subject.claim(
                            "the lesser of charge and discharge",
                            Measure.POWER,
                            Math.min(charge.value(), discharge.value()))
                    .isAtMost("an exclusive store has", 0);
        }
        if (!slice.isAtCost()) {
            subject.claim("injection", Measure.POWER, power)
                    .is("the stage must leave it at", slice.inherited(stage -> stage.power(store)));
        }
        double up = slice.awards(store, true);
        double down = slice.awards(store, false);
        if (up > 0) {
            double sustained =
                    (slice.level(store) - store.minimum()) * store.discharging().efficiency() / slice.hours();
            Subject.Claim awards = subject.claim("the sum of upward awards", Measure.POWER, up);
            awards.isAtMost("it can raise its injection by", store.discharging().most() - power);
            awards.isAtMost(
                    "its level sustains", sustained, Measure.ENERGY.tolerance(store.capacity()) / slice.hours());
        }
        if (down > 0) {
            double sustained =
                    (store.capacity() - slice.level(store)) / store.charging().efficiency() / slice.hours();
            Subject.Claim awards = subject.claim("the sum of downward awards", Measure.POWER, down);
            awards.isAtMost("it can lower its injection by", store.charging().most() + power);
            awards.isAtMost("it has room for", sustained, Measure.ENERGY.tolerance(store.capacity()) / slice.hours());
        }
    }

    private static void level(Subject subject, Party.Storage store, Slice slice) {
        double hours = slice.hours();
        double charge = slice.charge(store);
        Sum lawful = new Sum()
                .add(Math.pow(1 - store.leakage(), hours) * slice.past().level()[store.index()])
                .add(hours * store.inflow())
                .add(hours * store.charging().efficiency() * charge)
                .add(-hours
                        * (charge + slice.power(store))
                        / store.discharging().efficiency())
                .add(-hours * slice.curtailed(store));
        Subject.Claim level = subject.claim("level", Measure.ENERGY, slice.level(store));
        level.is("what went in and out leaves", lawful);
        level.isAtLeast("its minimum is", store.minimum());
        level.isAtMost("its capacity is", store.capacity());
    }

    /** The level at the end of a clearing that looks no further. */
    private static void end(Subject subject, Party.Storage store, Slice slice) {
        double admitted = slice.read(slice.result(store).getLevelShortfall());
        Subject.Claim level = subject.claim(
                admitted == 0 ? "level" : "level with its shortfall", Measure.ENERGY, slice.level(store) + admitted);
        if (slice.isFirst()) {
            level.isAtLeast(
                    "its target is", slice.values().value(store.element().getTarget(), Double.NEGATIVE_INFINITY));
        } else if (slice.isAtCost() && store.element().getValue() == null) {
            double planned = Double.POSITIVE_INFINITY;
            for (Slice earlier = slice.inherited(); earlier != null; earlier = earlier.inherited()) {
                // Inside a longer period, the plan lies somewhere between the levels at its two ends.
                boolean endsNow = earlier.period().end() == slice.period().end();
                double atEnd = earlier.level(store);
                planned = Math.min(
                        planned,
                        endsNow ? atEnd : Math.min(atEnd, earlier.past().level()[store.index()]));
            }
            level.isAtLeast("the level planned is", planned);
        }
    }
}
