package org.gridclear.diagram;

import java.util.List;
import java.util.Map;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Connection;

/** Where the bars and connections lie. It is all that drawing needs from a layout, automatic or not. */
record Placement(double width, double height, Map<Bus, Bar> bars, Map<Connection, Route> routes) {
    /** The axis of a bus bar. */
    record Bar(Point left, double length) {}

    /**
     * The way of a connection.
     *
     * @param points from the axis of its first bus to that of its second, at right angles
     * @param symbol the middle of an upright stretch that has room for a symbol and an arrow
     * @param down whether that stretch runs downwards
     * @param caption the middle of the left edge of its caption
     */
    record Route(List<Point> points, Point symbol, boolean down, Point caption) {}
}
