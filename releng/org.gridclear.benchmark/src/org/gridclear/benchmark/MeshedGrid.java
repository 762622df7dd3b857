package org.gridclear.benchmark;

import java.util.Locale;

/** A made-up model of any size: rows of buses tied like bricks, with a load at every second and a unit at every sixth. */
final class MeshedGrid {
    private static final int WIDTH = 100;

    private MeshedGrid() {}

    static String of(int buses) {
        StringBuilder text = new StringBuilder("import \"gridclear:designs\"\n\nsystem Mesh {\n");
        for (int b = 0; b < buses; b++) {
            text.append("  bus b" + b + "\n");
        }
        for (int b = 0; b < buses; b++) {
            if (b % WIDTH > 0) {
                text.append(line(b - 1, b));
            }
            if (b >= WIDTH && (b + b / WIDTH) % 2 == 0) {
                text.append(line(b - WIDTH, b));
            }
        }
        for (int b = 0; b < buses; b += 2) {
            if (b % 6 == 0) {
                text.append("  generator g%1$d at b%1$d { offer 150 MW at %2$d }\n".formatted(b, 10 + b % 47));
            }
            text.append("  load d%1$d at b%1$d { demand %2$d MW  lostLoad 1000 }\n".formatted(b, 20 + b % 23));
        }
        return text + "}\n\nstudy Dispatch { clear Mesh  with Nodal }\n";
    }

    private static String line(int from, int to) {
        return String.format(
                Locale.ROOT,
                "  line l%1$d_%2$d from b%1$d to b%2$d { reactance %3$.3f pu  limit 200 MW }\n",
                from,
                to,
                0.01 + 0.001 * (to % 31));
    }
}
