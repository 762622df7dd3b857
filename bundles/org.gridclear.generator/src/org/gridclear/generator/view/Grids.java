package org.gridclear.generator.view;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Branch;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Contingency;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.Fuel;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Reserve;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.time.Period;
import org.gridclear.model.time.Span;

/** The grid of a valid system in each period of a run. Safe for use by several threads. */
public final class Grids {
    private final PowerSystem system;
    private final Evaluator values;
    private final Span span;
    private final Members members;
    private final Topology topology;
    private final Map<Period, Grid> cache = new HashMap<>();
    private final Set<Element> varying = new HashSet<>();
    private final boolean allVary;
    private final Grid first;

    public Grids(PowerSystem system, Evaluator values, Span span) {
        this.system = system;
        this.values = values;
        this.span = span;
        members = new Members(system);
        topology = new Topology(members.all(Bus.class), members.all(Branch.class), members.all(Contingency.class));
        if (span.dataEnd() < Long.MAX_VALUE) {
            members.all(Element.class).stream().filter(this::usesSeries).forEach(varying::add);
        }
        allVary = varying.stream().anyMatch(Fuel.class::isInstance)
                || Stream.of(system.getLostLoad(), system.getSpill(), system.getOverload(), system.getCo2Price())
                        .anyMatch(this::usesSeries);
        if (varying.stream()
                .anyMatch(each -> each instanceof Participant party
                        && !party.getProvides().isEmpty())) {
            varying.addAll(members.all(Reserve.class));
        }
        first = new GridBuilder(system, members, topology, during(new Period(span.start(), span.step()))).build();
    }

    private boolean usesSeries(@Nullable EObject object) {
        return object != null && !values.seriesIn(object).isEmpty();
    }

    public Span span() {
        return span;
    }

    public Evaluator during(Period period) {
        return values.during(span.calendar(), period);
    }

    /** The grid at the start, for what does not change in time. */
    public Grid first() {
        return first;
    }

    public boolean varies(Element element) {
        return allVary || varying.contains(element);
    }

    public int numberOf(Participant participant) {
        return members.numberOf(participant);
    }

    public synchronized Grid at(Period period) {
        if (!allVary && varying.isEmpty()) {
            return first;
        }
        return cache.computeIfAbsent(
                period, when -> new GridBuilder(system, members, topology, during(when)).update(first, this::varies));
    }

    /** Frees the grids built so far, so that memory does not grow with the run. */
    public synchronized void forget() {
        cache.clear();
    }
}
