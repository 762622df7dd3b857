package org.gridclear.spark;

import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.PluginContext;
import org.apache.spark.api.plugin.SparkPlugin;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.api.cluster.ClusterException;

/**
 * Carries the questions of running tasks to the driver, over Spark's own connection. Spark makes it from its name, and
 * has one application in a process at a time, so both ends are static.
 */
public final class DeskPlugin implements SparkPlugin {
    private static volatile @Nullable UnaryOperator<byte[]> desk;
    private static volatile @Nullable PluginContext line;

    static void answerWith(UnaryOperator<byte[]> answers) {
        desk = answers;
    }

    static byte[] ask(byte[] question) {
        return Headless.within(Headless.OUTSIDE, () -> {
            try {
                return (byte[]) Objects.requireNonNull(line).ask(question);
            } catch (Exception e) {
                throw new ClusterException("the driver does not answer: " + e.getMessage(), e);
            }
        });
    }

    @Override
    public DriverPlugin driverPlugin() {
        return new DriverPlugin() {
            @Override
            public Object receive(@Nullable Object question) {
                return Headless.within(
                        Headless.LOADER,
                        () -> Objects.requireNonNull(desk).apply((byte[]) Objects.requireNonNull(question)));
            }
        };
    }

    @Override
    public ExecutorPlugin executorPlugin() {
        return new ExecutorPlugin() {
            @Override
            @NonNullByDefault({})
            public void init(PluginContext context, Map<String, String> settings) {
                line = context;
            }
        };
    }
}
