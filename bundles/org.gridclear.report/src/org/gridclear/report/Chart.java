package org.gridclear.report;

import java.util.List;

/**
 * A chart of the report, as its template reads it. Ticks are placed in pixels from the top left corner of the plot.
 *
 * @param scale the factors that turn the coordinates of the shapes into pixels
 * @param note says what was left out; may be empty
 */
record Chart(
        String title,
        String subtitle,
        int height,
        String scale,
        List<Tick> across,
        List<Tick> down,
        List<Shape> shapes,
        List<Shape> legend,
        String note) {

    /** The width of every plot, in pixels. */
    static final int WIDTH = 480;

    /** A label on an axis. */
    record Tick(long at, String text) {}

    /** An SVG path. Its style is a list of CSS classes. */
    record Shape(String name, String style, String path) {}

    /** With room for the labels. */
    int outerHeight() {
        return height + 32;
    }
}
