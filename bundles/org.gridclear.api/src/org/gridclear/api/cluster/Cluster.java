package org.gridclear.api.cluster;

import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Processes that do tasks, each at a {@link Site} of its own. For one thread. */
public interface Cluster extends AutoCloseable {
    /** Found as a service. */
    interface Connector {
        /**
         * Throws {@link ClusterException} if the master cannot be reached.
         *
         * @param order what each site is made from
         * @param desk answers what the tasks ask while they run
         */
        Cluster connect(String master, byte[] order, UnaryOperator<byte[]> desk, Consumer<String> progress);
    }

    /** How many tasks can run at once just now. Throws {@link ClusterException} if that has been none for too long. */
    int slots();

    /** A task whose process is lost starts again in another. The future fails if that happens time after time. */
    Future<byte[]> submit(String name, byte[] task);

    @Override
    void close();
}
