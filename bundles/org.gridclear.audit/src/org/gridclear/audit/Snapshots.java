package org.gridclear.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.gridclear.model.market.Branch;
import org.gridclear.model.market.Connection;
import org.gridclear.model.market.Consumer;
import org.gridclear.model.market.DcLink;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.Outcome;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Renewable;
import org.gridclear.model.market.Scenario;
import org.gridclear.model.market.Store;
import org.gridclear.model.quantity.Amount;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.structure.SetParts;
import org.gridclear.model.time.Period;

/** Evaluates the system period by period. What no series touches is evaluated once. */
final class Snapshots {
    private final SystemView system;
    private final Map<Participant, Expression[]> outcomes = new HashMap<>();
    private final Map<Integer, Switching> switching = new HashMap<>();
    private final BitSet varyingParties = new BitSet();
    private final BitSet varyingCorridors = new BitSet();
    private final Snapshot first;

    Snapshots(SystemView system) {
        this.system = system;
        List<Scenario> listed = system.listed();
        for (int s = 0; s < listed.size(); s++) {
            for (Outcome outcome : listed.get(s).getOutcomes()) {
                outcomes.computeIfAbsent(outcome.getParticipant(), key -> new Expression[listed.size()])[s] =
                        outcome.getValue();
            }
        }
        if (system.span().dataEnd() < Long.MAX_VALUE) {
            findSeries();
        }
        for (int i = 0; i < system.participants().size(); i++) {
            varyingParties.set(
                    i,
                    varyingParties.get(i)
                            || system.courses().name(system.participants().get(i)));
        }
        Period period =
                new Period(system.span().start(), system.timings().get(0).step());
        Evaluator values = system.values().during(system.span().calendar(), period);
        first = new Snapshot(
                period,
                values,
                IntStream.range(0, system.participants().size())
                        .mapToObj(index -> party(index, period, values))
                        .toList(),
                IntStream.range(0, system.connections().size())
                        .mapToObj(index -> corridor(index, values))
                        .toList(),
                values.value(system.element().getSpill(), 0));
    }

    /** For a trial, which sets every plant and load. Its first snapshot is the trunk's, which is only read. */
    Snapshots(SystemView system, Snapshots trunk) {
        this.system = system;
        first = trunk.first;
        outcomes.putAll(trunk.outcomes);
        switching.putAll(trunk.switching);
        varyingCorridors.or(trunk.varyingCorridors);
        varyingParties.or(trunk.varyingParties);
        for (Party party : first.parties()) {
            if (party instanceof Party.Plant || party instanceof Party.Demand) {
                varyingParties.set(party.index());
            }
        }
    }

    private void findSeries() {
        PowerSystem whole = system.element();
        boolean branches = varies(whole.getBasePower(), whole.getOverload());
        for (int i = 0; i < system.connections().size(); i++) {
            varyingCorridors.set(i, branches || varies(system.connections().get(i)));
        }
        for (int i = 0; i < system.participants().size(); i++) {
            Participant participant = system.participants().get(i);
            varyingParties.set(
                    i,
                    varies(participant)
                            || varies(outcomes.getOrDefault(participant, new Expression[0]))
                            || (participant instanceof Load && varies(whole.getLostLoad()))
                            || (participant instanceof Generator unit && varies(unit.getFuel(), whole.getCo2Price())));
        }
    }

    private boolean varies(EObject... parts) {
        for (EObject part : parts) {
            if (part != null && !system.values().seriesIn(part).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** The system in the first period of the first stage. */
    Snapshot first() {
        return first;
    }

    Snapshot during(Period period) {
        Evaluator values = system.values().during(system.span().calendar(), period);
        return new Snapshot(
                period,
                values,
                renewed(first.parties(), varyingParties, index -> party(index, period, values)),
                renewed(first.corridors(), varyingCorridors, index -> corridor(index, values)),
                values.value(system.element().getSpill(), 0));
    }

    private static <T> List<T> renewed(List<T> constant, BitSet varying, IntFunction<T> evaluate) {
        if (varying.isEmpty()) {
            return constant;
        }
        List<T> all = new ArrayList<>(constant);
        varying.stream().forEach(index -> all.set(index, evaluate.apply(index)));
        return all;
    }

    private Corridor corridor(int index, Evaluator values) {
        Connection connection = system.connections().get(index);
        int from = system.from(index);
        int to = system.to(index);
        return connection instanceof Branch branch
                ? Corridor.Ac.of(branch, index, from, to, system.element(), values)
                : Corridor.Dc.of((DcLink) connection, index, from, to, values);
    }

    private Party party(int index, Period period, Evaluator values) {
        Participant participant = system.participants().get(index);
        int bus = system.number(participant.getBus());
        if (participant instanceof Renewable plant) {
            double capacity = values.value(plant.getCapacity(), Double.POSITIVE_INFINITY);
            Expression minimum = plant.getMinimum();
            return new Party.Plant(
                    plant,
                    index,
                    bus,
                    capacity,
                    prospect(plant, capacity, period, values),
                    values.value(plant.getPrice(), 0),
                    minimum == null ? Amount.bare(0) : values.amount(minimum));
        }
        if (participant instanceof Load load) {
            Expression lostLoad = load.getLostLoad() == null ? system.element().getLostLoad() : load.getLostLoad();
            Prospect demand = prospect(load, values.value(load.getDemand()), period, values);
            return new Party.Demand(load, index, bus, demand, lostLoad != null, values.value(lostLoad, 0));
        }
        if (participant instanceof Store store) {
            return Party.Storage.of(store, index, bus, values);
        }
        Switching rules =
                switching.computeIfAbsent(index, key -> Switching.of(participant, varyingParties.get(index), system));
        if (participant instanceof Generator generator) {
            Burner burner = Burner.of(generator, system.element(), values);
            return Unit.of(generator, index, bus, rules, burner, values);
        }
        return Unit.of((Consumer) participant, index, bus, rules, values);
    }

    private Prospect prospect(Participant participant, double whole, Period period, Evaluator values) {
        Expression stated = SetParts.expected(participant);
        Expression actual = SetParts.actual(participant);
        boolean made = system.courses().name(participant);
        double most = made && participant instanceof Renewable ? whole : Double.POSITIVE_INFINITY;
        double expected = stated == null ? 0 : values.power(stated, whole);
        double[] listed = new double[system.listed().size()];
        Arrays.fill(listed, expected);
        Expression[] named = outcomes.getOrDefault(participant, new Expression[0]);
        double mean = made && listed.length == 0 ? system.courses().power(participant, 0, period) : 0;
        for (int s = 0; (made || named.length > 0) && s < listed.length; s++) {
            double outcome = named.length == 0 || named[s] == null ? expected : values.power(named[s], whole);
            double power = made ? system.courses().power(participant, s, period) : outcome;
            listed[s] = Math.min(most, power);
            mean += system.listedProbability(s) * power;
        }
        double forecast = stated == null ? Math.min(most, mean) : expected;
        Trial trial = system.trial();
        if (trial != null) {
            return new Prospect(forecast, listed, new double[] {trial.power().applyAsDouble(participant, period)});
        }
        double[] realised = system.realisesScenarios()
                ? listed
                : new double[] {actual == null ? forecast : values.power(actual, whole)};
        return new Prospect(forecast, listed, realised);
    }
}
