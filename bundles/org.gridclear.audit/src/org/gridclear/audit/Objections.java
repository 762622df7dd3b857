package org.gridclear.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.gridclear.model.market.Element;

/** Collects what the checks find. Only the objections that will be shown are put into words. */
final class Objections {
    private static final int SHOWN = 20;

    private final List<String> shown = new ArrayList<>();
    private long count;

    void add(Supplier<String> objection) {
        if (count++ < SHOWN) {
            shown.add(objection.get());
        }
    }

    Subject about(Object place) {
        return new Subject(this, place, null);
    }

    Subject about(Object place, Element element) {
        return new Subject(this, place, element);
    }

    long count() {
        return count;
    }

    /** The objections so far, which are then forgotten. */
    List<String> drain() {
        List<String> lines = new ArrayList<>(shown);
        if (count > SHOWN) {
            lines.add("and " + (count - SHOWN) + " more");
        }
        shown.clear();
        count = 0;
        return List.copyOf(lines);
    }
}
