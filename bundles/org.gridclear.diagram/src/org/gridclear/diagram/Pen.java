package org.gridclear.diagram;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.diagram.Shape.Circle;
import org.gridclear.diagram.Shape.Label;
import org.gridclear.diagram.Shape.Polyline;
import org.gridclear.model.market.Element;

/** Adds the shapes of one element to a list, in coordinates relative to an origin. */
record Pen(List<Shape> shapes, @Nullable Element element, Point origin, Ink ink) {
    static final double STROKE = 1.4;

    Pen at(double x, double y) {
        return new Pen(shapes, element, origin.plus(x, y), ink);
    }

    Pen in(Ink other) {
        return new Pen(shapes, element, origin, other);
    }

    /** Takes x and y in turn. */
    void line(double... coordinates) {
        shapes.add(new Polyline(element, points(coordinates), ink, STROKE, false, null));
    }

    void wire(List<Point> route, double width, boolean dashed) {
        shapes.add(new Polyline(
                element,
                route.stream().map(each -> origin.plus(each.x(), each.y())).toList(),
                ink,
                width,
                dashed,
                null));
    }

    void polygon(Ink fill, double... coordinates) {
        shapes.add(new Polyline(element, points(coordinates), ink, STROKE, false, fill));
    }

    void rectangle(Ink fill, double x, double y, double width, double height) {
        shapes.add(new Polyline(
                element, new Box(origin.x() + x, origin.y() + y, width, height).corners(), ink, 1, false, fill));
    }

    void circle(double radius, @Nullable Ink fill) {
        shapes.add(new Circle(element, origin, radius, ink, STROKE, fill));
    }

    /** The origin is the upper left corner of the text, or the middle of its upper edge if it is centred. */
    void write(Caption caption, boolean centred) {
        double y = origin.y();
        for (Text line : caption.lines()) {
            Box box = new Box(origin.x() - (centred ? line.width() / 2 : 0), y, line.width(), line.height());
            shapes.add(new Label(element, line.content(), box, line.size(), centred, line.ink()));
            y += line.height();
        }
    }

    private List<Point> points(double... coordinates) {
        return IntStream.range(0, coordinates.length / 2)
                .mapToObj(i -> origin.plus(coordinates[2 * i], coordinates[2 * i + 1]))
                .toList();
    }
}
