package org.gridclear.api;

import org.gridclear.model.market.Figure;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.Run;

/** The wall times of a run, by phase. */
final class Seconds {
    private Seconds() {}

    static double of(Run run, String phase) {
        return run.getSeconds().stream()
                .filter(figure -> figure.getName().equals(phase))
                .mapToDouble(Figure::getValue)
                .sum();
    }

    /** A phase that the run did not have goes before the last, which is the total. */
    static void add(Run run, String phase, double seconds) {
        for (Figure figure : run.getSeconds()) {
            if (figure.getName().equals(phase)) {
                figure.setValue(figure.getValue() + seconds);
                return;
            }
        }
        Figure figure = MarketFactory.eINSTANCE.createFigure();
        figure.setName(phase);
        figure.setValue(seconds);
        run.getSeconds().add(Math.max(0, run.getSeconds().size() - 1), figure);
    }

    /** For a run whose work was done for another. */
    static void clear(Run run) {
        run.getSeconds().forEach(figure -> figure.setValue(0));
    }
}
