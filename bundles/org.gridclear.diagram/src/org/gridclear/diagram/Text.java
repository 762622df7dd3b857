package org.gridclear.diagram;

/** A line of text that has no place yet. Its size is estimated without fonts, so it is the same on every machine. */
record Text(String content, double size, Ink ink) {
    static final double SMALL = 11;

    Text {
        content = printable(content);
    }

    static Text small(String content, Ink ink) {
        return new Text(content, SMALL, ink);
    }

    /** Replaces what cannot be shown on one line, or stand in XML. */
    static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints()
                .forEach(c -> shown.appendCodePoint(
                        Character.isISOControl(c)
                                        || Character.getType(c) == Character.SURROGATE
                                        || c == 0xfffe
                                        || c == 0xffff
                                ? 0xfffd
                                : c));
        return shown.toString();
    }

    /** No less than in DejaVu Sans, the widest of the usual fonts. */
    double width() {
        return Math.ceil(size * content.codePoints().mapToDouble(Text::ems).sum());
    }

    double height() {
        return Math.ceil(1.25 * size);
    }

    private static double ems(int c) {
        if (c > '~') {
            return c < 0x2000 ? 1.1 : 1.4;
        }
        if (" .,:;'!|()[]/-ijlftrI".indexOf(c) >= 0) {
            return 0.42;
        }
        if ("mwMW%@#&+<=>^~".indexOf(c) >= 0) {
            return 1;
        }
        return Character.isUpperCase(c) ? 0.8 : 0.65;
    }
}
