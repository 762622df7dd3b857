package org.gridclear.diagram;

import java.util.List;
import java.util.Optional;
import org.gridclear.model.market.Element;

/** A finished drawing on {@link Ink#PAPER}. Later shapes lie over earlier ones. */
public record Scene(String title, double width, double height, List<Shape> shapes) {
    /** The element of the topmost shape that is at most {@code reach} from a point. */
    public Optional<Element> elementAt(Point point, double reach) {
        for (int i = shapes.size() - 1; i >= 0; i--) {
            Element element = shapes.get(i).element();
            if (element != null && shapes.get(i).touches(point, reach)) {
                return Optional.of(element);
            }
        }
        return Optional.empty();
    }
}
