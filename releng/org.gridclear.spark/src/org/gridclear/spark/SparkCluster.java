package org.gridclear.spark;

import java.util.List;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.api.cluster.Cluster;
import org.gridclear.api.cluster.ClusterException;

/** One Spark application. Each task is a job of its own, so its result comes back as soon as it is there. */
final class SparkCluster implements Cluster {
    /** A wait for executors that is longer than this is worth a word. */
    private static final long USUAL_SECONDS = 15;

    /** How long a count of the executors is good for. */
    private static final long COUNT_NANOSECONDS = 250_000_000;

    private final MasterUrl master;
    private final JavaSparkContext spark;
    private final SiteTask work;
    private final Consumer<String> progress;
    private final long patience;
    private final int threads;
    private long lastStaffed = System.nanoTime();
    private int slots;
    private boolean told;

    private SparkCluster(
            MasterUrl master, JavaSparkContext spark, byte[] order, Consumer<String> progress, long patience) {
        this.master = master;
        this.spark = spark;
        this.progress = progress;
        this.patience = patience;
        threads = spark.getConf().getInt("spark.task.cpus", 1);
        work = new SiteTask(UUID.randomUUID(), spark.broadcast(order), threads);
    }

    static Cluster start(MasterUrl master, byte[] order, UnaryOperator<byte[]> desk, Consumer<String> progress) {
        DeskPlugin.answerWith(desk);
        try {
            SparkConf conf = Settings.of(master);
            long patience = conf.getTimeAsSeconds(Settings.PATIENCE);
            return new SparkCluster(master, new JavaSparkContext(conf), order, progress, patience);
        } catch (ClusterException e) {
            throw e;
        } catch (Exception e) {
            // Scala throws checked exceptions without declaring them.
            throw refusal(master, e);
        }
    }

    private static ClusterException refusal(MasterUrl master, Exception cause) {
        String said = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
        if (said.contains("parse Master URL")) {
            return new ClusterException(
                    "Spark knows no master " + master.text() + "; write one as spark://host:7077 or local[4]", cause);
        }
        // What Spark says when it has stopped itself while it started.
        return said.matches(".*(stopped|running MetricsSystem).*")
                ? stopped(master)
                : new ClusterException("Spark cannot start with " + master.text() + ": " + said, cause);
    }

    private static ClusterException stopped(MasterUrl master) {
        return new ClusterException("the master at " + master.text() + " does not answer, or has ended the application;"
                + " it must be of the same version of Spark as the driver (--debug shows Spark's log)");
    }

    @Override
    public int slots() {
        if (slots == 0 || System.nanoTime() - lastStaffed > COUNT_NANOSECONDS) {
            slots = count();
        }
        return slots;
    }

    private int count() {
        if (spark.sc().isStopped()) {
            throw stopped(master);
        }
        // The driver counts among the executors.
        if (master.isLocal() || spark.sc().statusTracker().getExecutorInfos().length > 1) {
            lastStaffed = System.nanoTime();
            told = false;
            return Math.max(1, spark.defaultParallelism() / threads);
        }
        long waited = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - lastStaffed);
        if (waited >= patience) {
            throw new ClusterException("no executor has been at work for " + patience + " s; see that " + master.text()
                    + " has workers with free cores and memory, and that they can reach this machine, or wait longer with "
                    + Settings.PATIENCE);
        }
        if (waited >= USUAL_SECONDS && !told) {
            told = true;
            progress.accept("Waiting for Spark's executors, for " + patience + " s at most");
        }
        return 0;
    }

    @Override
    public Future<byte[]> submit(String name, byte[] task) {
        return Headless.within(Headless.OUTSIDE, () -> {
            try {
                spark.setJobDescription(name);
                return new Only(spark.parallelize(List.of(task), 1).map(work).collectAsync());
            } catch (IllegalStateException e) {
                throw refusal(master, e);
            }
        });
    }

    @Override
    public void close() {
        Headless.within(Headless.OUTSIDE, () -> {
            spark.stop();
            return spark;
        });
    }

    /** The result of a job of one task. */
    private record Only(Future<List<byte[]>> job) implements Future<byte[]> {
        @Override
        public boolean cancel(boolean interrupt) {
            return job.cancel(interrupt);
        }

        @Override
        public boolean isCancelled() {
            return job.isCancelled();
        }

        @Override
        public boolean isDone() {
            return job.isDone();
        }

        @Override
        public byte[] get() throws InterruptedException, ExecutionException {
            return job.get().get(0);
        }

        @Override
        public byte[] get(long time, @Nullable TimeUnit unit)
                throws InterruptedException, ExecutionException, TimeoutException {
            return job.get(time, unit).get(0);
        }
    }
}
