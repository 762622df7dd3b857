package org.gridclear.audit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Connection;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.NetworkView;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Scenario;
import org.gridclear.model.market.Strategy;
import org.gridclear.model.market.Study;
import org.gridclear.model.market.Zone;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.structure.Design;
import org.gridclear.model.structure.Timing;
import org.gridclear.model.time.Period;
import org.gridclear.model.time.Span;

/** What does not change during a run: its elements in service, numbered, its scenarios, its design and its times. */
final class SystemView {
    private final PowerSystem system;
    private final Evaluator values;
    private final @Nullable Strategy strategy;
    private final Span span;
    private final Design design;
    private final List<Timing> timings;
    private final List<Scenario> realised;
    private final List<Scenario> listed;
    private final double[] probabilities;
    private final Courses courses;
    private final List<Bus> buses;
    private final List<Connection> connections;
    private final List<Participant> participants;
    private final List<Element> others;
    private final Map<Element, Integer> numbers;
    private final Map<NetworkView, int[]> nodes = new EnumMap<>(NetworkView.class);
    private final int[] from;
    private final int[] to;

    private final @Nullable Trial trial;

    SystemView(Run run, Evaluator point) {
        strategy = run.getStudy().getStrategy();
        trial = null;
        Study study = run.getStudy();
        system = study.getSystem();
        span = Span.of(study, point);
        values = point.on(span.calendar());
        design = Design.of(run.getMarket());
        timings = Timing.of(design, span, point);
        realised = List.copyOf(run.getScenarios());
        listed = run.getScenarios().isEmpty() && study.getScenarios() != null
                ? List.copyOf(study.getScenarios().getScenarios())
                : List.copyOf(run.getScenarios());
        courses = new Courses(run, span);
        probabilities = listed.stream()
                .mapToDouble(scenario -> values.value(scenario.getProbability()))
                .toArray();
        buses = new ArrayList<>();
        connections = new ArrayList<>();
        participants = new ArrayList<>();
        others = new ArrayList<>();
        numbers = new IdentityHashMap<>();
        for (Element element : system.getElements()) {
            if (element instanceof Bus bus && !bus.isOutOfService()) {
                number(bus, buses);
            }
        }
        for (Element element : system.getElements()) {
            if (!element.isOutOfService()) {
                sort(element);
            }
        }
        from = connections.stream().mapToInt(each -> number(each.getFrom())).toArray();
        to = connections.stream().mapToInt(each -> number(each.getTo())).toArray();
    }

    /** The same run with a trial as its only outcome. The trunk is only read. */
    SystemView(SystemView trunk, Trial trial) {
        this.trial = trial;
        realised = List.of();
        courses = new Courses(trunk.courses);
        system = trunk.system;
        values = trunk.values;
        strategy = trunk.strategy;
        span = trunk.span;
        design = trunk.design;
        timings = trunk.timings;
        listed = trunk.listed;
        probabilities = trunk.probabilities;
        buses = trunk.buses;
        connections = trunk.connections;
        participants = trunk.participants;
        others = trunk.others;
        numbers = trunk.numbers;
        from = trunk.from;
        to = trunk.to;
    }

    private void sort(Element element) {
        if (element instanceof Connection connection) {
            if (number(connection.getFrom()) >= 0 && number(connection.getTo()) >= 0) {
                number(connection, connections);
            }
        } else if (element instanceof Participant participant) {
            if (number(participant.getBus()) >= 0) {
                number(participant, participants);
            }
        } else if (!(element instanceof Bus)) {
            others.add(element);
        }
    }

    private <E extends Element> void number(E element, List<E> kind) {
        numbers.put(element, kind.size());
        kind.add(element);
    }

    /** A minimum that is {@code unlimited} is no bound, whichever its sign. */
    static double lowerBound(double minimum) {
        return Double.isInfinite(minimum) ? Double.NEGATIVE_INFINITY : minimum;
    }

    /** The place of a bus, connection or participant among those of its kind in service; -1 if it is not in service. */
    int number(@Nullable Element element) {
        return numbers.getOrDefault(element, -1);
    }

    PowerSystem element() {
        return system;
    }

    /** For constant quantities. */
    Evaluator values() {
        return values;
    }

    Span span() {
        return span;
    }

    /** Absent if all participants are truthful. */
    @Nullable
    Strategy strategy() {
        return strategy;
    }

    Design design() {
        return design;
    }

    List<Timing> timings() {
        return timings;
    }

    List<Bus> buses() {
        return buses;
    }

    List<Connection> connections() {
        return connections;
    }

    List<Participant> participants() {
        return participants;
    }

    /** The transfers, contingencies, reserves or users' constraints in service. */
    <E extends Element> List<E> all(Class<E> kind) {
        return others.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    int from(int connection) {
        return from[connection];
    }

    int to(int connection) {
        return to[connection];
    }

    /** The scenarios that the study lists, in the order of the run if that realises them. */
    List<Scenario> listed() {
        return listed;
    }

    @Nullable
    Trial trial() {
        return trial;
    }

    Courses courses() {
        return courses;
    }

    double listedProbability(int scenario) {
        return probabilities[scenario];
    }

    boolean realisesScenarios() {
        return !realised.isEmpty();
    }

    /** How many outcomes the run has: one for each scenario that it realises, or a single certain one. */
    int outcomes() {
        return Math.max(1, realised.size());
    }

    double probability(int outcome) {
        return realised.isEmpty() ? 1 : probabilities[outcome];
    }

    /** For each bus, the first of the buses that a stage sees as one with it. */
    int[] nodes(NetworkView view) {
        return nodes.computeIfAbsent(view, key -> {
            Map<Zone, Integer> first = new HashMap<>();
            int[] node = new int[buses.size()];
            for (int bus = 0; view != NetworkView.SINGLE && bus < node.length; bus++) {
                Zone zone = view == NetworkView.ZONAL ? buses.get(bus).getZone() : null;
                node[bus] = zone == null ? bus : first.merge(zone, bus, Math::min);
            }
            return node;
        });
    }

    /** Whether a stage sees the two ends of a connection as different buses. */
    boolean isBetweenNodes(int connection, NetworkView view) {
        int[] node = nodes(view);
        return node[from[connection]] != node[to[connection]];
    }

    /** For each bus, the first of the buses that a stage's view and the chosen connections join it to. */
    int[] groups(NetworkView view, IntPredicate joins) {
        int[] first = nodes(view).clone();
        for (int connection = 0; connection < from.length; connection++) {
            if (joins.test(connection)) {
                int one = root(first, from[connection]);
                int other = root(first, to[connection]);
                first[Math.max(one, other)] = Math.min(one, other);
            }
        }
        for (int bus = 0; bus < first.length; bus++) {
            first[bus] = first[first[bus]];
        }
        return first;
    }

    /** Names a scenario after a place, if the run realises scenarios. */
    String place(String place, int scenario) {
        return realised.isEmpty()
                ? place
                : place + ", scenario " + realised.get(scenario).getName();
    }

    /** Names a period after a place, unless it is all of a run without dates. */
    String place(String place, Period period) {
        return period.minutes() == span.minutes() && !span.calendar().dated()
                ? place
                : place + ", " + describe(period.start());
    }

    String describe(long time) {
        return span.calendar().describe(time);
    }

    private static int root(int[] parents, int start) {
        int bus = start;
        while (parents[bus] != bus) {
            parents[bus] = parents[parents[bus]];
            bus = parents[bus];
        }
        return bus;
    }
}
