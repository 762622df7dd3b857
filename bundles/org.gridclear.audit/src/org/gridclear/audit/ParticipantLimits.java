package org.gridclear.audit;

/** Each participant keeps within its bounds and within what the stage may change. */
final class ParticipantLimits {

    private final Objections objections;

    ParticipantLimits(Objections objections) {

        this.objections = objections;
    }

    void check(Slice slice) {
        for (Party party : slice.parties()) {
            Subject subject = objections.about(slice, party.element());
            if (party instanceof Unit unit) {
                unit(subject, unit, slice);
            } else if (party instanceof Party.Plant plant) {
                plant(subject, plant, slice);
            } else if (party instanceof Party.Demand load) {
                load(subject, load, slice);
            }
        }
    }

    private static void unit(Subject subject, Unit unit, Slice slice) {
        Subject.Claim output = subject.claim("output", Measure.POWER, slice.power(unit));
        if (!slice.isOn(unit)) {
            output.is("a unit that is off has", 0);
            awards(subject, unit, slice, 0, 0);
        } else {
            output.isAtLeast(unit.isGenerator() ? "its minimum is" : "its bids reach", unit.minimum());
            output.isAtMost(unit.isGenerator() ? "its capacity is" : "its minimum is", unit.capacity());
            awards(subject, unit, slice, unit.capacity() - output.value(), output.value() - unit.minimum());
        }
        subject.claim("curtailed power", Measure.POWER, slice.curtailed(unit))
                .is(unit.isGenerator() ? "a generator has" : "a consumer has", 0);
        if (unit.hasBlocks()) {
            Sum total = new Sum();
            for (int part = 0; part < unit.parts().size(); part++) {
                Subject.Claim block = subject.claim("block " + (part + 1), Measure.POWER, slice.output(unit, part));
                block.isAtLeast("the least is", 0);
                block.isAtMost(
                        "its size within the capacity is",
                        unit.parts().get(part).most());
                total.add(block.value());
            }
            output.is("its blocks sum to", total);
        }
        if (!slice.movesFreely(unit)) {
            double tolerance = Measure.POWER.tolerance(output.value());
            subject.claim("move up", Measure.POWER, slice.moved(unit, 1))
                    .isAtMost("it offers", unit.balancing().up(), tolerance);
            subject.claim("move down", Measure.POWER, slice.moved(unit, -1))
                    .isAtMost("it offers", unit.balancing().down(), tolerance);
        }
    }

    private static void awards(Subject subject, Party party, Slice slice, double above, double below) {
        if (!slice.sheet().products().isEmpty()) {
            double tolerance = Measure.POWER.tolerance(slice.power(party));
            subject.claim("the sum of upward awards", Measure.POWER, slice.awards(party, true))
                    .isAtMost("it can raise its injection by", Math.max(0, above), tolerance);
            subject.claim("the sum of downward awards", Measure.POWER, slice.awards(party, false))
                    .isAtMost("it can lower its injection by", Math.max(0, below), tolerance);
        }
    }

    private static void plant(Subject subject, Party.Plant plant, Slice slice) {
        double available = plant.available(slice);
        Subject.Claim output = subject.claim("output", Measure.POWER, slice.power(plant));
        output.isAtLeast("the least is", plant.least(slice));
        output.isAtMost("the stage may use", available);
        awards(subject, plant, slice, available - output.value(), output.value() - plant.least(slice));
        subject.claim("curtailed power", Measure.POWER, slice.curtailed(plant))
                .is("it leaves unused", new Sum().add(available).add(-output.value()));
    }

    private static void load(Subject subject, Party.Demand load, Slice slice) {
        double demand = load.demand(slice);
        Subject.Claim shed = subject.claim("shed load", Measure.POWER, slice.curtailed(load));
        if (load.mayBeShed(slice)) {
            shed.isAtLeast("the least is", 0);
            shed.isAtMost("its demand is", demand);
        } else {
            double inherited = slice.inherited(stage -> stage.curtailed(load));
            shed.is("the stage must leave it at", Math.max(0, Math.min(inherited, demand)));
        }
        subject.claim("injection", Measure.POWER, slice.power(load))
                .is("shed load less demand is", new Sum().add(shed.value()).add(-demand));
    }
}
