package org.gridclear.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import org.gridclear.api.cluster.Cluster;
import org.gridclear.api.cluster.ClusterException;
import org.gridclear.api.remote.Envelope;
import org.gridclear.api.remote.ModelParcel;
import org.gridclear.api.remote.Question.Answer;
import org.gridclear.api.remote.Question.Letter;
import org.gridclear.api.remote.Question.Verdict;
import org.gridclear.model.market.Run;
import org.gridclear.model.source.BadInputException;

/** Has units made by the processes of a cluster, which share no file with this one. */
final class ClusterExecutor implements UnitExecutor {
    private final Workload workload;
    private final String master;
    private final Cluster.Connector connector;

    ClusterExecutor(Workload workload, String master, Cluster.Connector connector) {
        this.workload = workload;
        this.master = master;
        this.connector = connector;
    }

    static Cluster.Connector spark() {
        return ServiceLoader.load(Cluster.Connector.class, Cluster.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new UsageException("Spark is not part of this distribution; run ./gridclear in a"
                        + " checkout, or give gridclear-spark.jar to spark-submit"));
    }

    @Override
    public List<List<Run>> make(List<WorkUnit> units) throws BadInputException {
        if (units.isEmpty()) {
            return List.of();
        }
        Model model = workload.model();
        SharedModel.prepare(model.root());
        ModelParcel parcel = ModelParcel.of(model.root(), model.fixed());
        byte[] order = Envelope.seal(
                new RemoteTask.Order(parcel.pack(), workload.options().sent()));
        Map<Integer, Desk> desks = new ConcurrentHashMap<>();
        try (Cluster cluster = connector.connect(
                master,
                order,
                letter -> answer(letter, desks),
                workload.options().progress())) {
            return new ClusterRound(workload, units, parcel.numbering(), cluster, desks).make();
        } catch (ClusterException e) {
            UsageException refusal = new UsageException(String.valueOf(e.getMessage()));
            refusal.initCause(e);
            throw refusal;
        }
    }

    private static byte[] answer(byte[] bytes, Map<Integer, Desk> desks) {
        Letter letter = Envelope.open(bytes, Letter.class);
        return Envelope.seal(Optional.ofNullable(desks.get(letter.unit()))
                .map(desk -> desk.answer(letter))
                .orElseGet(() -> Answer.of(Verdict.STOP)));
    }
}
