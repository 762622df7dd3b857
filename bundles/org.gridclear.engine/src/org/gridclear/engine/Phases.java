package org.gridclear.engine;

import java.util.List;
import org.gridclear.model.market.Figure;

/**
 * Where the time of one run goes, the outcomes that it tries included. See {@link Stopwatch#shared}.
 *
 * @param generating making programs, and reading their solutions
 * @param solving all that the solver does: searches, the rules for ties and prices, and its own checks
 * @param settling turning clearings into results, and adding those up
 */
record Phases(Stopwatch generating, Stopwatch solving, Stopwatch settling, Stopwatch auditing) {
    Phases() {
        this(Stopwatch.shared(), Stopwatch.shared(), Stopwatch.shared(), Stopwatch.shared());
    }

    List<Figure> figures() {
        return List.of(
                Totals.figure("generate", generating.seconds()),
                Totals.figure("solve", solving.seconds()),
                Totals.figure("settle", settling.seconds()),
                Totals.figure("audit", auditing.seconds()));
    }
}
