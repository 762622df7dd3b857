package org.gridclear.audit;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gridclear.model.market.Branch;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.NetworkView;
import org.gridclear.model.market.Transfer;
import org.gridclear.model.market.Zone;

/** Power balances at each bus that a stage sees, and flows obey the flow law, their losses and their limits. */
final class NetworkLaws {
    /** The relative error of an angle, which a large susceptance turns into a visible error of flow. */
    private static final double ANGLE_ROUNDING = 1e-10;

    private final SystemView system;
    private final Objections objections;
    private final int[] references;
    private final List<Transfer> transfers;

    NetworkLaws(SystemView system, Objections objections) {
        this.system = system;
        this.objections = objections;
        this.transfers = system.all(Transfer.class);
        int[] islands =
                system.groups(NetworkView.NODAL, index -> system.connections().get(index) instanceof Branch);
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

    void check(Slice slice) {
        NetworkView view = slice.rules().network();
        balance(slice, view);
        if (view == NetworkView.NODAL) {
            for (int bus : references) {
                objections
                        .about(slice, system.buses().get(bus))
                        .claim("angle", Measure.ANGLE, slice.angle(bus))
                        .is("the reference of an island has", 0);
            }
        }
        for (Corridor corridor : slice.corridors()) {
            if (!slice.sees(corridor)) {
                continue;
            }
            Subject subject = objections.about(slice, corridor.element());
            if (corridor instanceof Corridor.Ac branch) {
                if (view == NetworkView.NODAL) {
                    angles(subject, branch, slice);
                }
                limits(subject, branch, slice);
            } else {
                link(subject, (Corridor.Dc) corridor, slice);
            }
        }
        if (view == NetworkView.ZONAL) {
            transfers.forEach(transfer -> transfer(transfer, slice));
        }
    }

    private void balance(Slice slice, NetworkView view) {
        int[] nodes = system.nodes(view);
        Sum[] injected = Sum.zeros(nodes.length);
        Sum[] exported = Sum.zeros(nodes.length);
        for (Party party : slice.parties()) {
            injected[nodes[party.bus()]].add(slice.power(party));
        }
        for (Corridor corridor : slice.corridors()) {
            exported[nodes[corridor.from()]].add(slice.flow(corridor));
            exported[nodes[corridor.to()]].add(-slice.delivered(corridor));
        }
        for (int bus = 0; bus < nodes.length; bus++) {
            if (slice.spill(bus) != 0) {
                Subject.Claim spill = objections
                        .about(slice, system.buses().get(bus))
                        .claim("spill", Measure.POWER, slice.spill(bus));
                spill.isAtLeast("the least is", 0);
                spill.isAtMost("the stage may dump", slice.maySpill() ? Double.POSITIVE_INFINITY : 0);
                injected[nodes[bus]].add(-spill.value());
            }
        }
        for (int bus = 0; bus < nodes.length; bus++) {
            if (nodes[bus] == bus) {
                double tolerance = Measure.POWER.tolerance(injected[bus].scale() + exported[bus].scale());
                node(slice, system.buses().get(bus), view)
                        .claim("net injection", Measure.POWER, injected[bus].value())
                        .is("its connections carry away", exported[bus].value(), tolerance);
            }
        }
    }

    private Subject node(Slice slice, Bus first, NetworkView view) {
        if (view == NetworkView.SINGLE) {
            return objections.about(slice);
        }
        return objections.about(slice, view == NetworkView.ZONAL && first.getZone() != null ? first.getZone() : first);
    }

    private static void angles(Subject subject, Corridor.Ac branch, Slice slice) {
        double from = slice.angle(branch.from());
        double to = slice.angle(branch.to());
        double rounding = ANGLE_ROUNDING * (Math.abs(from) + Math.abs(to) + Math.abs(branch.shift()));
        double susceptance = Math.abs(branch.susceptance());
        double angleTolerance = Measure.ANGLE.tolerance(0) + Measure.POWER.tolerance(0) / susceptance + rounding;
        Subject.Claim angle = subject.claim("angle difference", Measure.ANGLE, from - to);
        if (branch.isTie()) {
            angle.is("zero reactance holds it at", branch.shift(), angleTolerance);
        } else {
            double lawful = branch.susceptance() * (from - to - branch.shift());
            subject.claim("flow", Measure.POWER, slice.flow(branch))
                    .is("the angles give", lawful, Measure.POWER.tolerance(lawful) + susceptance * rounding);
        }
        angle.isAtMost("its maximum is", branch.maximumAngle(), angleTolerance);
        angle.isAtLeast("its minimum is", branch.minimumAngle(), angleTolerance);
    }

    private static void limits(Subject subject, Corridor.Ac branch, Slice slice) {
        Subject.Claim flow = subject.claim("flow", Measure.POWER, slice.flow(branch));
        Subject.Claim overload = subject.claim("overload", Measure.POWER, slice.overload(branch));
        subject.claim("delivered power", Measure.POWER, slice.delivered(branch)).is("its flow is", flow.value());
        Bindings bindings = slice.bindings();
        Security.Strain strain =
                bindings.strains.containsKey(branch.index()) ? bindings.strains.get(branch.index()) : null;
        if (branch.mayBeOverloaded()) {
            double excess = Math.max(0, Math.abs(flow.value()) - branch.limit());
            double tolerance = Measure.POWER.tolerance(flow.value());
            if (strain != null) {
                excess = Math.max(excess, Math.abs(strain.flow()) - branch.emergencyLimit());
                tolerance += Security.TOLERANCE;
            }
            overload.isAtLeast("it exceeds its limits by", excess, tolerance);
            if (!bindings.unsolved) {
                overload.isAtMost("it exceeds its limits by", excess, tolerance);
            }
            return;
        }
        overload.is("a hard limit allows", 0);
        flow.isAtMost("its limit is", branch.limit());
        flow.isAtLeast("its limit is", -branch.limit());
        if (strain != null) {
            String name = "flow without " + Subject.name(strain.lost());
            subject.claim(name, Measure.POWER, Math.abs(strain.flow()))
                    .isAtMost("its emergency limit is", branch.emergencyLimit(), Security.TOLERANCE);
        }
    }

    private static void link(Subject subject, Corridor.Dc link, Slice slice) {
        Subject.Claim flow = subject.claim("flow", Measure.POWER, slice.flow(link));
        flow.isAtMost("its maximum allows", link.most());
        flow.isAtLeast("its minimum allows", link.least());
        subject.claim("delivered power", Measure.POWER, slice.delivered(link))
                .is("flow less losses is", flow.value() * (1 - link.loss()) - link.fixedLoss());
    }

    private void transfer(Transfer transfer, Slice slice) {
        Sum sum = new Sum();
        BitSet members = new BitSet();
        for (Corridor corridor : slice.corridors()) {
            Zone from = corridor.element().getFrom().getZone();
            Zone to = corridor.element().getTo().getZone();
            boolean along = from == transfer.getFrom() && to == transfer.getTo();
            if (corridor instanceof Corridor.Ac && (along || (to == transfer.getFrom() && from == transfer.getTo()))) {
                sum.add(along ? slice.flow(corridor) : -slice.flow(corridor));
                members.set(corridor.index());
            }
        }
        double most = slice.values().value(transfer.getLimit(), Double.POSITIVE_INFINITY);
        double least = -slice.values().value(transfer.getReverseLimit(), most);
        Subject.Claim flow = objections.about(slice, transfer).claim("flow", Measure.POWER, sum.value());
        flow.isAtMost("its limit is", most);
        flow.isAtLeast("its limit is", least);
        if (!Measure.POWER.isBelow(least, sum.value()) || !Measure.POWER.isBelow(sum.value(), most)) {
            slice.bindings().corridors.or(members);
        }
    }
}
