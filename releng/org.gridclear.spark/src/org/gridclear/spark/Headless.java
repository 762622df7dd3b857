package org.gridclear.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.api.cluster.Cluster;

/**
 * Loads Gridclear and its libraries from the jar within this one, where Spark does not look. Both have Guava, Jackson,
 * protobuf, ANTLR and more in versions of their own, and neither sees the other's.
 */
final class Headless extends URLClassLoader {
    static final String COMMAND = "org.gridclear.cli.Main";

    static {
        registerAsParallelCapable();
    }

    /** There is one in a process, since only one can load the solvers' native libraries. */
    static final ClassLoader LOADER = new Headless();

    /** The loader of Spark, and of this class. */
    static final ClassLoader OUTSIDE = Objects.requireNonNull(Headless.class.getClassLoader());

    private Headless() {
        super("gridclear", new URL[] {unpacked()}, ClassLoader.getPlatformClassLoader());
    }

    /** Java loads no class from a jar within a jar. */
    private static URL unpacked() {
        try (InputStream jar = Objects.requireNonNull(Headless.class.getResourceAsStream("gridclear.jar"))) {
            Path file = Files.createTempFile("gridclear", ".jar");
            file.toFile().deleteOnExit();
            try (OutputStream out = Files.newOutputStream(file)) {
                jar.transferTo(out);
            }
            return file.toUri().toURL();
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "cannot unpack Gridclear into " + System.getProperty("java.io.tmpdir") + ": " + e.getMessage(), e);
        }
    }

    @Override
    protected Class<?> loadClass(@Nullable String name, boolean resolve) throws ClassNotFoundException {
        return name != null && name.startsWith(Cluster.class.getPackageName() + ".")
                ? OUTSIDE.loadClass(name)
                : super.loadClass(name, resolve);
    }

    /** Libraries on both sides find their parts through the loader of the thread. */
    static <T> T within(ClassLoader loader, Supplier<T> work) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            return work.get();
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
