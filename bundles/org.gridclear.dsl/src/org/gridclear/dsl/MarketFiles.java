package org.gridclear.dsl;

import java.nio.file.Path;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Reading;
import org.gridclear.model.source.SourceText;

/** Reads .market files. Each call gives objects of its own, and several threads may call at once. */
public final class MarketFiles {
    private MarketFiles() {}

    /**
     * Reads a file and all that it imports. A file with a syntax error is left empty, and a name that leads nowhere
     * is left as a proxy; the findings tell of both.
     *
     * @throws BadInputException if the file itself cannot be read
     */
    public static Reading read(Path file) throws BadInputException {
        return new Loader().load(new Origin.UserFile(file), SourceText.read(file));
    }

    /** Reads a text as if it were a file in the folder, against which its imports resolve. */
    public static Reading read(SourceText source, Path folder) {
        return new Loader().load(Origin.UserFile.standingFor(source, folder), source);
    }

    /**
     * The user's file that holds an object, by the path that the user would type. Null for an object of the library,
     * or of a model that was built in memory.
     */
    public static @Nullable Path fileOf(EObject object) {
        return OriginMark.of(object) instanceof Origin.UserFile file ? file.path() : null;
    }

    /**
     * A file of the design library, such as {@code gridclear:nodal}, with its imports resolved.
     *
     * @throws IllegalArgumentException if the library has no such file
     */
    public static ModelFile library(String location) {
        Origin origin = new Origin.LibraryFile(location);
        try {
            return new Loader().load(origin, origin.read()).root();
        } catch (BadInputException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }
}
