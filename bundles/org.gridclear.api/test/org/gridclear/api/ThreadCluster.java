package org.gridclear.api;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.gridclear.api.cluster.Cluster;
import org.gridclear.api.cluster.ClusterException;
import org.gridclear.api.cluster.Site;
import org.gridclear.api.remote.Envelope;
import org.gridclear.api.remote.Question.Letter;
import org.gridclear.model.source.BadInputException;

/** A stand-in for a cluster, whose tasks are threads that get nothing but bytes. Each has two attempts. */
final class ThreadCluster implements Cluster {
    private final int slots;
    private final Site site;
    private final UnaryOperator<byte[]> desk;
    private final ExecutorService pool;

    private ThreadCluster(int slots, Site site, UnaryOperator<byte[]> desk) {
        this.slots = slots;
        this.site = site;
        this.desk = desk;
        pool = Executors.newFixedThreadPool(slots);
    }

    /** @param post sees each letter before the desk does, and may hold it up or lose its task by throwing */
    static Connector of(int slots, Consumer<Letter> post) {
        return (master, order, desk, progress) -> {
            try {
                return new ThreadCluster(slots, new RemoteSite(order), letter -> {
                    post.accept(Envelope.open(letter, Letter.class));
                    return desk.apply(letter);
                });
            } catch (BadInputException e) {
                throw new IllegalStateException(e);
            }
        };
    }

    @Override
    public int slots() {
        return slots;
    }

    @Override
    public Future<byte[]> submit(String name, byte[] task) {
        return pool.submit(() -> {
            try {
                return site.work(task, desk, 1);
            } catch (ClusterException lost) {
                return site.work(task, desk, 1);
            }
        });
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
