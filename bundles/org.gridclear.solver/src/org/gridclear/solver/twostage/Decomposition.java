package org.gridclear.solver.twostage;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Program;
import org.gridclear.solver.Shortcut;
import org.gridclear.solver.SolverException;
import org.gridclear.solver.SolverSettings;
import org.gridclear.solver.backend.Algorithms;
import org.gridclear.solver.backend.Deadline;
import org.gridclear.solver.backend.Incumbent;
import org.gridclear.solver.backend.Point;

/** Solves a linear program scenario by scenario, if it has many scenarios and few columns that join them. */
public final class Decomposition implements Shortcut {
    /** The whole program takes time in the square of the scenarios, and with fewer than these it is as quick. */
    static final int FEWEST_SCENARIOS = 64;

    @Override
    public @Nullable Point optimum(Program program, Algorithms algorithms, double seconds) {
        Deadline deadline = Deadline.after(seconds);
        Stages stages = Stages.of(program, FEWEST_SCENARIOS);
        if (stages == null || program.hasQuadraticCosts()) {
            return null;
        }
        List<Shape> shapes = Blocks.shapes(stages);
        // About as many scenarios end up in the master program as a block has links that are free to move.
        int links =
                shapes.stream().mapToInt(shape -> shape.links().length).max().orElse(0);
        if (links == 0 || links > stages.scenarios()) {
            return null;
        }
        try (LShaped method = new LShaped(stages, shapes, algorithms, deadline)) {
            return method.optimum();
        } catch (Stalled | SolverException e) {
            return null;
        }
    }

    @Override
    public @Nullable Incumbent incumbent(Program program, Algorithms algorithms, SolverSettings settings) {
        return null;
    }
}
