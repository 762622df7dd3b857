package org.gridclear.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Cases in which one player looks for its best offers or bids. */
final class Strategies {
    private static final int PLAIN_SECONDS = 30;

    private Strategies() {}

    static List<Case> leaders(Bench bench) {
        Command wind = Command.of("run", bench.example("rts24-wind"), "--study", "Compare");
        Command consumer = Command.of("run", bench.example("strategic-consumer"));
        return List.of(
                Case.of("Improved dispatch, 24 buses, 100 scenarios", wind.with("--market", "Improved"))
                        .againstPlain(Agreement.WITHIN_GAPS),
                limited("Strategic consumer, `Flexible`", consumer.with("--study", "Flexible")));
    }

    static List<Case> bids(Bench bench) throws IOException {
        Path input = bench.copyOf("multimarket-bidding").resolve("bidding.market");
        Files.writeString(
                input,
                Files.readString(input).replace("study Tomorrow {", "study Tomorrow { valueOfInformation never"));
        return List.of(limited(
                "Six units, a million paths reduced to 25",
                Command.of("run", input, "--study", "Tomorrow").inHeap("256m")));
    }

    private static Case limited(String name, Command command) {
        return Case.of(name, command).againstPlain(Agreement.WITHIN_GAPS, "--time-limit", PLAIN_SECONDS);
    }
}
