package org.gridclear.solver.backend;

import java.io.IOException;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Program;
import org.gridclear.solver.SolverException;

/** HiGHS, called directly: the wrapper of OR-Tools loses its duals, bounds and time-limited solutions. */
public final class Highs implements Algorithms {
    /** Throws {@link SolverException} where the library does not load. */
    public Highs() {
        try {
            HighsLibrary.bind();
        } catch (IOException | LinkageError e) {
            throw new SolverException("HiGHS cannot be loaded here: " + e.getMessage(), e);
        }
    }

    @Override
    public Simplex load(Program program, @Nullable Basis start) {
        HighsModel model = new HighsModel(program, false);
        if (start != null) {
            model.startFrom(start);
        }
        return model;
    }

    @Override
    public Simplex loadForTrials(Program program) {
        HighsModel model = new HighsModel(program, false);
        model.expectTrials();
        return model;
    }

    @Override
    public Incumbent explore(Program program, double[] start, double gap, double lowEnough, double seconds) {
        try (HighsModel model = new HighsModel(program, true)) {
            model.stayAtRoot(lowEnough);
            return model.search(start, gap / 8, seconds);
        }
    }

    @Override
    public Incumbent search(Program program, double[] start, double gap, double seconds) {
        try (HighsModel model = new HighsModel(program, true)) {
            return model.search(start, gap, seconds);
        }
    }
}
