package org.gridclear.audit;

/** Each participant keeps within its bounds and within what the stage may change. */
final class ParticipantLimits {
    private final SystemView system;
    private final Objections objections;

    ParticipantLimits(SystemView system, Objections objections) {
        this.system = system;
        this.objections = objections;
    }

    void check(Clearing clearing) {
        for (Party party : system.parties()) {
            Subject subject = objections.about(clearing.place(), party.element());
            if (party instanceof Unit unit) {
                unit(subject, unit, clearing);
            } else if (party instanceof Party.Plant plant) {
                plant(subject, plant, clearing);
            } else {
                load(subject, (Party.Demand) party, clearing);
            }
        }
    }

    private static void unit(Subject subject, Unit unit, Clearing clearing) {
        Subject.Claim output = subject.claim("output", Measure.POWER, clearing.power(unit));
        output.isAtLeast("its minimum is", unit.minimum());
        output.isAtMost("its capacity is", unit.capacity());
        subject.claim("curtailed power", Measure.POWER, clearing.curtailed(unit))
                .is("a generator has", 0);
        if (unit.hasBlocks()) {
            Sum total = new Sum();
            for (int part = 0; part < unit.parts().size(); part++) {
                Subject.Claim block = subject.claim("block " + (part + 1), Measure.POWER, clearing.output(unit, part));
                block.isAtLeast("the least is", 0);
                block.isAtMost(
                        "its size within the capacity is",
                        unit.parts().get(part).most());
                total.add(block.value());
            }
            output.is("its blocks sum to", total);
        }
        if (!clearing.isFirst()) {
            double tolerance = Measure.POWER.tolerance(output.value());
            subject.claim("move up", Measure.POWER, clearing.moved(unit, 1))
                    .isAtMost("it offers", unit.upLimit(), tolerance);
            subject.claim("move down", Measure.POWER, clearing.moved(unit, -1))
                    .isAtMost("it offers", unit.downLimit(), tolerance);
        }
    }

    private static void plant(Subject subject, Party.Plant plant, Clearing clearing) {
        double available = plant.available(clearing);
        Subject.Claim output = subject.claim("output", Measure.POWER, clearing.power(plant));
        output.isAtLeast("the least is", 0);
        output.isAtMost("the stage may use", available);
        subject.claim("curtailed power", Measure.POWER, clearing.curtailed(plant))
                .is("it leaves unused", new Sum().add(available).add(-output.value()));
    }

    private static void load(Subject subject, Party.Demand load, Clearing clearing) {
        double demand = load.demand(clearing);
        Subject.Claim shed = subject.claim("shed load", Measure.POWER, clearing.curtailed(load));
        if (load.mayBeShed(clearing)) {
            shed.isAtLeast("the least is", 0);
            shed.isAtMost("its demand is", demand);
        } else {
            double inherited = clearing.inherited(stage -> stage.curtailed(load));
            shed.is("the stage must leave it at", Math.max(0, Math.min(inherited, demand)));
        }
        subject.claim("injection", Measure.POWER, clearing.power(load))
                .is("shed load less demand is", new Sum().add(shed.value()).add(-demand));
    }
}
