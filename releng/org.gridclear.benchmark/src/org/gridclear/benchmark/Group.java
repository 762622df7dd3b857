package org.gridclear.benchmark;

import java.io.IOException;
import java.util.List;

/**
 * The cases of one table.
 *
 * @param rival what their slow way is called
 */
record Group(String name, String rival, Cases cases) {
    static final String PLAIN = "Plain";

    /** Makes the inputs that the cases need. */
    @FunctionalInterface
    interface Cases {
        List<Case> in(Bench bench) throws IOException, InterruptedException, Failure;
    }
}
