package org.gridclear.audit;

import java.util.stream.IntStream;

/** Power balances at each bus, and flows obey the flow law, their losses and their limits. */
final class NetworkLaws {
    /** The relative error of an angle, which a large susceptance turns into a visible error of flow. */
    private static final double ANGLE_ROUNDING = 1e-10;

    private final SystemView system;
    private final Objections objections;
    private final int[] references;

    NetworkLaws(SystemView system, Objections objections) {
        this.system = system;
        this.objections = objections;
        int[] islands = system.groups(Corridor.Ac.class::isInstance);
        int[] chosen = islands.clone();
        for (int bus = islands.length - 1; bus >= 0; bus--) {
            if (system.buses().get(bus).isReference()) {
                chosen[islands[bus]] = bus;
            }
        }
        this.references = IntStream.range(0, islands.length)
                .filter(bus -> chosen[islands[bus]] == bus)
                .toArray();
    }

    void check(Clearing clearing) {
        balance(clearing);
        for (int bus : references) {
            objections
                    .about(clearing.place(), system.buses().get(bus))
                    .claim("angle", Measure.ANGLE, clearing.angle(bus))
                    .is("the reference of an island has", 0);
        }
        for (Corridor corridor : system.corridors()) {
            Subject subject = objections.about(clearing.place(), corridor.element());
            if (corridor instanceof Corridor.Ac branch) {
                branch(subject, branch, clearing);
            } else {
                link(subject, (Corridor.Dc) corridor, clearing);
            }
        }
    }

    private void balance(Clearing clearing) {
        Sum[] injected = Sum.zeros(system.buses().size());
        Sum[] exported = Sum.zeros(injected.length);
        for (Party party : system.parties()) {
            injected[party.bus()].add(clearing.power(party));
        }
        for (Corridor corridor : system.corridors()) {
            exported[corridor.from()].add(clearing.flow(corridor));
            exported[corridor.to()].add(-clearing.delivered(corridor));
        }
        for (int bus = 0; bus < injected.length; bus++) {
            double tolerance = Measure.POWER.tolerance(injected[bus].scale() + exported[bus].scale());
            objections
                    .about(clearing.place(), system.buses().get(bus))
                    .claim("net injection", Measure.POWER, injected[bus].value())
                    .is("its connections carry away", exported[bus].value(), tolerance);
        }
    }

    private static void branch(Subject subject, Corridor.Ac branch, Clearing clearing) {
        double from = clearing.angle(branch.from());
        double to = clearing.angle(branch.to());
        double rounding = ANGLE_ROUNDING * (Math.abs(from) + Math.abs(to) + Math.abs(branch.shift()));
        double susceptance = Math.abs(branch.susceptance());
        double angleTolerance = Measure.ANGLE.tolerance(0) + Measure.POWER.tolerance(0) / susceptance + rounding;
        Subject.Claim flow = subject.claim("flow", Measure.POWER, clearing.flow(branch));
        Subject.Claim angle = subject.claim("angle difference", Measure.ANGLE, from - to);
        if (branch.isTie()) {
            angle.is("zero reactance holds it at", branch.shift(), angleTolerance);
        } else {
            double lawful = branch.susceptance() * (from - to - branch.shift());
            flow.is("the angles give", lawful, Measure.POWER.tolerance(lawful) + susceptance * rounding);
        }
        flow.isAtMost("its limit is", branch.limit());
        flow.isAtLeast("its limit is", -branch.limit());
        angle.isAtMost("its maximum is", branch.maximumAngle(), angleTolerance);
        angle.isAtLeast("its minimum is", branch.minimumAngle(), angleTolerance);
        subject.claim("delivered power", Measure.POWER, clearing.delivered(branch))
                .is("its flow is", flow.value());
    }

    private static void link(Subject subject, Corridor.Dc link, Clearing clearing) {
        Subject.Claim flow = subject.claim("flow", Measure.POWER, clearing.flow(link));
        flow.isAtMost("its maximum allows", link.most());
        flow.isAtLeast("its minimum allows", link.least());
        subject.claim("delivered power", Measure.POWER, clearing.delivered(link))
                .is("flow less losses is", flow.value() * (1 - link.loss()) - link.fixedLoss());
    }
}
