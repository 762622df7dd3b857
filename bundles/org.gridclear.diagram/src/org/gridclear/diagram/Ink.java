package org.gridclear.diagram;

/** What a colour means, with its value as 0xRRGGBB in a light and in a dark theme. */
public enum Ink {
    PAPER(0xffffff, 0x16191d),
    PLAIN(0x1c2430, 0xe6e9ee),
    WIRE(0x4d5866, 0xaab4c0),
    OUT_OF_SERVICE(0x8f959e, 0x6f7782),
    ALERT(0xcc1630, 0xff7080),
    PRICE_1(0x2f55c8, 0x4f74e8),
    PRICE_2(0x2f93dd, 0x3fa3ed),
    PRICE_3(0x25bdb5, 0x25bdb5),
    PRICE_4(0x86cc62, 0x86cc62),
    PRICE_5(0xf0d838, 0xf0d838),
    PRICE_6(0xf7a428, 0xf7a428),
    PRICE_7(0xe56717, 0xe56717);

    private final int light;
    private final int dark;

    Ink(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    public int light() {
        return light;
    }

    public int dark() {
        return dark;
    }
}
