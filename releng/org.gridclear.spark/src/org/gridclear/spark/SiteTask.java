package org.gridclear.spark;

import java.lang.reflect.Constructor;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.gridclear.api.cluster.Site;

/** What Spark runs in an executor. The tasks of an order share one site there, and so one copy of the model. */
final class SiteTask implements Function<byte[], byte[]> {
    private static final long serialVersionUID = 1L;
    private static final Map<UUID, Site> SITE = new HashMap<>();

    private final UUID name;
    private final Broadcast<byte[]> order;
    private final int threads;

    SiteTask(UUID name, Broadcast<byte[]> order, int threads) {
        this.name = name;
        this.order = order;
        this.threads = threads;
    }

    @Override
    public byte[] call(byte[] task) {
        Site site = site();
        return Headless.within(Headless.LOADER, () -> site.work(task, DeskPlugin::ask, threads));
    }

    private Site site() {
        synchronized (SITE) {
            if (!SITE.containsKey(name)) {
                SITE.clear();
                byte[] bytes = order.value();
                SITE.put(name, Headless.within(Headless.LOADER, () -> open(bytes)));
            }
            return SITE.get(name);
        }
    }

    private static Site open(byte[] order) {
        try {
            Constructor<? extends Site> constructor = Headless.LOADER
                    .loadClass(Site.IMPLEMENTATION)
                    .asSubclass(Site.class)
                    .getDeclaredConstructor(byte[].class);
            constructor.setAccessible(true);
            return constructor.newInstance(order);
        } catch (ReflectiveOperationException e) {
            // Spark sends this to the driver, which cannot load the classes of Gridclear's own exceptions.
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            IllegalStateException failure = new IllegalStateException("Gridclear cannot start here: " + cause);
            failure.setStackTrace(cause.getStackTrace());
            throw failure;
        }
    }
}
