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

    Subject about(String place) {
        return new Subject(this, place, null);
    }

    Subject about(String place, Element element) {
        return new Subject(this, place, element);
    }

    boolean isEmpty() {
        return count == 0;
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>(shown);
        if (count > SHOWN) {
            lines.add("and " + (count - SHOWN) + " more");
        }
        return List.copyOf(lines);
    }
}
