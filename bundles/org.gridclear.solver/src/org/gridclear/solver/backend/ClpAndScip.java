package org.gridclear.solver.backend;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Program;
import org.gridclear.solver.SolverException;

/** The Java API of OR-Tools: CLP for linear programs, and SCIP for whole numbers. */
public final class ClpAndScip implements Algorithms {
    /** Windows does not look beside a library for those it needs, so they are loaded first, in this order. */
    private static final List<String> WINDOWS_LIBRARIES = List.of(
            "zlib1", "bz2", "abseil_dll", "re2", "libutf8_validity", "libprotobuf", "highs", "libscip", "ortools");

    /** Throws {@link SolverException} where the libraries do not load. */
    public ClpAndScip() {
        try {
            Path library = Natives.find(System.mapLibraryName("jniortools"));
            for (String name : WINDOWS_LIBRARIES) {
                Path needed = library.resolveSibling(name + ".dll");
                if (Files.exists(needed)) {
                    System.load(needed.toString());
                }
            }
            System.load(library.toString());
        } catch (IOException | LinkageError e) {
            throw new SolverException("OR-Tools cannot be loaded here: " + e.getMessage(), e);
        }
    }

    @Override
    public Simplex load(Program program, @Nullable Basis start) {
        return new OrToolsModel(program, false);
    }

    @Override
    public Incumbent search(Program program, double[] start, double gap, double seconds) {
        try (OrToolsModel model = new OrToolsModel(program, true)) {
            return model.search(start, gap, seconds);
        }
    }
}
