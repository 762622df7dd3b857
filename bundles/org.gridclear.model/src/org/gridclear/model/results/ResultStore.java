package org.gridclear.model.results;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.Results;
import org.gridclear.model.source.BadInputException;

/**
 * Stores results as XMI, apart from the model. The file names the elements that the results describe by kind and
 * qualified name, so it outlives changes to the order and the place of the model's files.
 */
public final class ResultStore {
    /** The version of the stored form that is written, and the newest that is read. */
    public static final int FORMAT_VERSION = 2;

    private ResultStore() {}

    /**
     * Replaces the file in one step, so that a failure leaves it as it was.
     *
     * @throws IllegalArgumentException if a result refers to an element that cannot be found by name from the root
     */
    public static void save(Results results, ModelFile root, Path file) throws IOException {
        ElementAddresses addresses = new ElementAddresses(root);
        Path draft = file.resolveSibling(".results-" + Long.toHexString(System.nanoTime()) + ".tmp");
        try {
            try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
                new ResultWriter(addresses, out).write(results);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /**
     * Reads results onto the elements that the root can see. A result whose element is gone is left out; so is a whole
     * run whose study, market or any of whose scenarios is gone.
     */
    public static Results load(Path file, ModelFile root) throws BadInputException {
        return ResultReader.read(file, new ElementAddresses(root));
    }
}
