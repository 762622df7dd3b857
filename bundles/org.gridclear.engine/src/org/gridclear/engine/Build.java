package org.gridclear.engine;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.gridclear.audit.Auditor;
import org.gridclear.generator.Task;
import org.gridclear.model.market.Run;
import org.gridclear.program.Program;
import org.gridclear.scenarios.PathSet;
import org.gridclear.solver.Solver;

/** Tells builds of the program apart, also those of one version, so that none takes another's results for its own. */
public final class Build {
    private Build() {}

    /**
     * Stands for the code of a caller, of the engine and of all below it, and for the platform. Where that code cannot be
     * read, no two calls give the same.
     */
    public static String of(Class<?> caller) {
        try {
            Set<Path> places = new LinkedHashSet<>();
            for (Class<?> part : List.of(
                    caller,
                    Engine.class,
                    Run.class,
                    Program.class,
                    Solver.class,
                    Task.class,
                    Auditor.class,
                    PathSet.class)) {
                places.add(placeOf(part));
            }
            StringBuilder text = new StringBuilder(Solver.OR_TOOLS);
            Stream.of("java.version", "os.name", "os.arch")
                    .forEach(name -> text.append(' ').append(System.getProperty(name)));
            for (Path place : places) {
                text.append(' ').append(of(place));
            }
            return text.toString();
        } catch (IOException | UncheckedIOException e) {
            return UUID.randomUUID().toString();
        }
    }

    /** Of a jar, by the checksums that it lists; of a folder, by the size and time of each file. */
    static String of(Path place) throws IOException {
        StringBuilder listing = new StringBuilder();
        if (Files.isDirectory(place)) {
            try (Stream<Path> files = Files.walk(place)) {
                for (File file : files.map(Path::toFile).sorted().toList()) {
                    listing.append(file)
                            .append(' ')
                            .append(file.length())
                            .append(' ')
                            .append(file.lastModified());
                }
            }
        } else {
            try (ZipFile jar = new ZipFile(place.toFile())) {
                for (ZipEntry entry : Collections.list(jar.entries())) {
                    listing.append(Objects.requireNonNull(entry).getCrc()).append(' ');
                }
            }
        }
        return UUID.nameUUIDFromBytes(listing.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    private static Path placeOf(Class<?> part) throws IOException {
        CodeSource source = part.getProtectionDomain().getCodeSource();
        URL location = source == null ? null : source.getLocation();
        if (location == null || !location.getProtocol().equals("file")) {
            throw new IOException(part + " comes from no file");
        }
        try {
            return Path.of(location.toURI());
        } catch (URISyntaxException | IllegalArgumentException e) {
            // OSGi does not escape the spaces in a path.
            return new File(location.getPath()).toPath();
        }
    }
}
