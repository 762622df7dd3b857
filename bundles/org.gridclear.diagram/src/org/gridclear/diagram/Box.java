package org.gridclear.diagram;

import java.util.List;

/** An upright rectangle, given by its upper left corner and its size. */
public record Box(double x, double y, double width, double height) {
    public double right() {
        return x + width;
    }

    public double bottom() {
        return y + height;
    }

    public Point centre() {
        return new Point(x + width / 2, y + height / 2);
    }

    boolean isNear(Point point, double reach) {
        return point.x() >= x - reach
                && point.x() <= right() + reach
                && point.y() >= y - reach
                && point.y() <= bottom() + reach;
    }

    List<Point> corners() {
        return List.of(new Point(x, y), new Point(right(), y), new Point(right(), bottom()), new Point(x, bottom()));
    }
}
