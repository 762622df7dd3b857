package org.gridclear.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.gridclear.api.cluster.Cluster;
import org.gridclear.api.cluster.ClusterException;
import org.gridclear.api.remote.Envelope;
import org.gridclear.api.remote.Numbering;
import org.gridclear.model.market.Run;
import org.gridclear.model.source.BadInputException;

/** Hands units to a cluster in their order, lends idle slots to runs that try outcomes, and gathers the results. */
final class ClusterRound {
    private static final long PAUSE_MILLISECONDS = 20;

    /** Each clears the run for itself before it is of any use, so more would mostly repeat work. */
    private static final int MOST_ASSISTANTS = 63;

    /** A unit that the cluster has been given. */
    private static final class Flight {
        private final int place;
        private final Desk desk;
        private final Future<byte[]> maker;
        private final List<Future<byte[]>> assistants = new ArrayList<>();

        /** An assistant that ends has done all that it can, so another would find nothing. */
        private boolean exhausted;

        Flight(int place, Desk desk, Future<byte[]> maker) {
            this.place = place;
            this.desk = desk;
            this.maker = maker;
        }
    }

    private final Workload workload;
    private final List<WorkUnit> units;
    private final Numbering numbering;
    private final Cluster cluster;
    private final Map<Integer, Desk> desks;
    private final Headings headings;
    private final List<Flight> flights = new ArrayList<>();
    private final Map<Integer, List<Run>> made = new TreeMap<>();
    private final TreeMap<Integer, Exception> failures = new TreeMap<>();
    private int next;

    /** @param desks is kept to those of the units under way */
    ClusterRound(
            Workload workload, List<WorkUnit> units, Numbering numbering, Cluster cluster, Map<Integer, Desk> desks) {
        this.workload = workload;
        this.units = units;
        this.numbering = numbering;
        this.cluster = cluster;
        this.desks = desks;
        headings = new Headings(workload, units, units.size() > 1);
    }

    List<List<Run>> make() throws BadInputException {
        try {
            while (!flights.isEmpty() || next < units.size() && failures.isEmpty()) {
                int slots = cluster.slots();
                submit(slots);
                lend(slots);
                Thread.sleep(PAUSE_MILLISECONDS);
                for (Flight flight : List.copyOf(flights)) {
                    check(flight);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ClusterException("the wait for the cluster was interrupted", e);
        }
        if (failures.isEmpty()) {
            return List.copyOf(made.values());
        } else if (failures.firstEntry().getValue() instanceof BadInputException bad) {
            throw bad;
        }
        throw (RuntimeException) failures.firstEntry().getValue();
    }

    /** Some more than fit, so that no slot waits for this loop and a cluster that can grow sees the need. */
    private void submit(int slots) {
        while (next < units.size() && failures.isEmpty() && flights.size() < 2 * slots + 2) {
            WorkUnit unit = units.get(next);
            Desk desk = new Desk(workload, unit, numbering, headings, next);
            desks.put(next, desk);
            flights.add(new Flight(
                    next, desk, cluster.submit(workload.name(unit), Envelope.seal(new RemoteTask(next, unit, false)))));
            next++;
        }
    }

    private void lend(int slots) {
        int busy = flights.stream()
                .mapToInt(flight -> 1 + flight.assistants.size())
                .sum();
        // Units that have yet to start have the first claim to a slot, and may want assistants of their own.
        if (busy >= slots || next < units.size()) {
            return;
        }
        int fair = Math.min(MOST_ASSISTANTS, (slots - 1) / Math.max(1, flights.size()));
        flights.stream()
                .filter(flight -> !flight.exhausted && flight.assistants.size() < fair && flight.desk.wantsAssistants())
                .min(Comparator.comparingInt(flight -> flight.assistants.size()))
                .ifPresent(flight -> {
                    WorkUnit unit = units.get(flight.place);
                    flight.desk.setAssistants(flight.assistants.size() + 1);
                    flight.assistants.add(cluster.submit(
                            "Outcomes of " + workload.name(unit),
                            Envelope.seal(new RemoteTask(flight.place, unit, true))));
                });
    }

    private void check(Flight flight) throws InterruptedException {
        if (flight.assistants.removeIf(Future::isDone)) {
            flight.exhausted = true;
            flight.desk.setAssistants(flight.assistants.size());
        }
        boolean done = flight.maker.isDone();
        Optional<RuntimeException> own = flight.desk.failure();
        if (own.isPresent()) {
            failures.put(flight.place, own.get());
        } else if (done) {
            receive(flight);
        } else if (failures.headMap(flight.place).isEmpty()) {
            return;
        }
        flights.remove(flight);
        desks.remove(flight.place);
        flight.assistants.forEach(assistant -> assistant.cancel(true));
        if (!done) {
            flight.maker.cancel(true);
        }
    }

    private void receive(Flight flight) throws InterruptedException {
        try {
            RemoteTask.Ending ending = Envelope.open(flight.maker.get(), RemoteTask.Ending.class);
            if (ending instanceof RemoteTask.Made runs) {
                made.put(flight.place, numbering.unpack(runs.runs(), Run.class));
                flight.desk.finish();
            } else if (ending instanceof RemoteTask.Refused refused) {
                failures.put(flight.place, refused.exception());
            } else if (ending instanceof RemoteTask.Failed failed) {
                failures.put(flight.place, failed.exception());
            }
        } catch (ExecutionException e) {
            String cause = Objects.requireNonNullElse(e.getCause(), e).getMessage();
            failures.put(
                    flight.place,
                    new ClusterException(
                            "the cluster gave up on " + workload.name(units.get(flight.place)) + ": "
                                    + String.valueOf(cause).lines().findFirst().orElse(""),
                            e));
        }
    }
}
