package org.gridclear.spark;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.gridclear.api.cluster.Cluster;
import org.gridclear.api.cluster.ClusterException;

/** Starts a Spark application for an order. */
public final class SparkConnector implements Cluster.Connector {
    @Override
    public Cluster connect(String master, byte[] order, UnaryOperator<byte[]> desk, Consumer<String> progress) {
        requireSpark();
        MasterUrl url = new MasterUrl(master);
        url.requireListening();
        progress.accept("Connecting to Spark at " + master);
        return Headless.within(Headless.OUTSIDE, () -> SparkCluster.start(url, order, desk, progress));
    }

    private static void requireSpark() {
        if (Headless.OUTSIDE.getResource("org/apache/spark/SparkContext.class") == null) {
            throw new ClusterException(
                    "Spark is not on the class path; give this jar to spark-submit, or run ./gridclear in a checkout");
        }
    }
}
