package org.gridclear.api;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import org.gridclear.api.cluster.ClusterException;
import org.gridclear.api.cluster.Site;
import org.gridclear.api.remote.Envelope;
import org.gridclear.api.remote.ModelParcel;
import org.gridclear.api.remote.Numbering;
import org.gridclear.engine.Workers;
import org.gridclear.model.market.Run;
import org.gridclear.model.source.BadInputException;
import org.gridclear.solver.Solver;

/** Makes units in a process of a cluster, from nothing but the order and what the driver answers. */
final class RemoteSite implements Site {
    private final Numbering numbering;
    private final Workload workload;

    RemoteSite(byte[] bytes) throws BadInputException {
        RemoteTask.Order order = Envelope.open(bytes, RemoteTask.Order.class);
        ModelParcel parcel = ModelParcel.unpack(order.model());
        SharedModel.prepare(parcel.root());
        numbering = parcel.numbering();
        RunOptions options = order.options().received();
        Solver solver = new Solver(options.solverSettings());
        workload = new Workload(
                new Model(parcel.root(), parcel.fixed()),
                options,
                (study, values) -> options.limit(solver, study, values));
    }

    @Override
    public byte[] work(byte[] bytes, UnaryOperator<byte[]> desk, int threads) {
        return Envelope.seal(ending(Envelope.open(bytes, RemoteTask.class), desk, threads));
    }

    private RemoteTask.Ending ending(RemoteTask task, UnaryOperator<byte[]> desk, int threads) {
        try (Workers workers = new Workers(threads)) {
            RemoteJournal journal = new RemoteJournal(task, desk, numbering);
            List<Run> runs = workload.make(task.unit(), journal, workers, journal::say);
            journal.flush();
            return new RemoteTask.Made(numbering.pack(runs));
        } catch (BadInputException e) {
            return RemoteTask.Refused.of(e);
        } catch (CancellationException e) {
            if (task.assists()) {
                return new RemoteTask.Made(numbering.pack(List.of()));
            }
            throw e;
        } catch (ClusterException e) {
            throw e;
        } catch (RuntimeException e) {
            return new RemoteTask.Failed(
                    Objects.requireNonNullElse(e.getMessage(), e.toString()),
                    e instanceof UsageException,
                    e.getStackTrace());
        } catch (OutOfMemoryError e) {
            return new RemoteTask.Failed(
                    "a worker ran out of memory in " + workload.name(task.unit())
                            + "; allow more with spark.executor.memory, or fewer runs at once with spark.executor.cores",
                    true,
                    e.getStackTrace());
        }
    }
}
