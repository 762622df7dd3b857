package org.gridclear.api;

import java.nio.file.Path;
import java.util.List;
import org.gridclear.model.market.Run;

/** The solver models that were written, and the runs whose later stages could not be. */
public final class Generated {
    private final List<Path> files;
    private final List<Run> unfinished;

    Generated(List<Path> files, List<Run> unfinished) {
        this.files = List.copyOf(files);
        this.unfinished = List.copyOf(unfinished);
    }

    public List<Path> files() {
        return files;
    }

    /** Each has the status and message of the stage that has no solution for later ones to start from. */
    public List<Run> unfinished() {
        return unfinished;
    }
}
