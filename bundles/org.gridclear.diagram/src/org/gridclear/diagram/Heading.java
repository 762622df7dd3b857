package org.gridclear.diagram;

import java.util.List;

/** The title, notices and legend above a diagram, flowing from left to right within a width. */
final class Heading {
    private static final double SWATCH = 28;
    private static final double ROW = 19;

    private final Pen pen;
    private final double width;
    private double x;
    private double y;
    private double widest;

    Heading(List<Shape> shapes, Point origin, double width) {
        this.pen = new Pen(shapes, null, origin, Ink.PLAIN);
        this.width = width;
    }

    /** Wraps at spaces. */
    void paragraph(Text text) {
        String line = "";
        for (String word : text.content().split(" ")) {
            String longer = line.isEmpty() ? word : line + " " + word;
            if (!line.isEmpty() && new Text(longer, text.size(), text.ink()).width() > width) {
                line(new Text(line, text.size(), text.ink()));
                longer = word;
            }
            line = longer;
        }
        line(new Text(line, text.size(), text.ink()));
        y += 4;
    }

    private void line(Text text) {
        pen.at(0, y).write(Caption.of(List.of(text)), false);
        y += text.height();
        widest = Math.max(widest, text.width());
    }

    void prices(PriceScale scale, boolean someHaveNone) {
        line(Text.small("Price per MWh", Ink.WIRE));
        y += 2;
        scale.bands().forEach(band -> swatch(band.text(), band.ink()));
        if (someHaveNone) {
            swatch(Captions.NO_PRICE, Ink.PAPER);
        }
        endRow();
    }

    private void swatch(String text, Ink fill) {
        entry(text).rectangle(fill, 0, -Station.BAR / 2, SWATCH - 6, Station.BAR);
    }

    void wire(String text, Ink ink, double stroke, boolean dashed) {
        entry(text).in(ink).wire(List.of(new Point(0, 0), new Point(SWATCH - 6, 0)), stroke, dashed);
    }

    /** Writes the text of a key, and returns a pen for its sample. */
    private Pen entry(String content) {
        Text text = Text.small(content, Ink.PLAIN);
        if (x + SWATCH + text.width() > width) {
            endRow();
        }
        Pen sample = pen.at(x, y + text.height() / 2);
        pen.at(x + SWATCH, y).write(Caption.of(List.of(text)), false);
        x += SWATCH + text.width();
        widest = Math.max(widest, x);
        x += 14;
        return sample;
    }

    void endRow() {
        y += x > 0 ? ROW : 0;
        x = 0;
    }

    double width() {
        return widest;
    }

    double height() {
        return y;
    }
}
