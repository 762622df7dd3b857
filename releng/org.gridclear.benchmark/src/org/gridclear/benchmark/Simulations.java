package org.gridclear.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Cases of many clearings. Their costs must agree within twice the gap that each search is asked for. */
final class Simulations {
    private static final Agreement FLEET = Agreement.near(0.002);
    private static final Agreement PRESCIENT = Agreement.near(0.02);

    private Simulations() {}

    static List<Case> designs(Bench bench) {
        Command day = Command.of("run", bench.example("pjm-year"), "--study", "Base", "--days", 1);
        return Stream.of("Deterministic", "RampProducts", "Hybrid", "StochasticCommitment")
                .map(market -> Case.of("`" + market + "`", day.with("--market", market))
                        .againstPlain(FLEET))
                .toList();
    }

    static List<Case> rolling(Bench bench) {
        Command rts = Command.of("run", bench.data("rts-gmlc"), "--from", "2020-07-05", "--days", 1);
        return List.of(
                Case.of("Prescient's five buses, 30 days", "run", bench.data("prescient/5bus"), "--days", 30)
                        .againstPlain(PRESCIENT),
                Case.of("67 units, a week", "run", bench.example("pjm-year")).againstPlain(FLEET),
                Case.of("RTS-GMLC with network and reserves, a day", rts.with("--missing-actuals", "forecast"))
                        .againstPlain(PRESCIENT, "--time-limit", 90));
    }

    /** The week of {@link #rolling} sets the same model against the plain method. */
    static List<Case> year(Bench bench) throws IOException {
        Path input = bench.copyOf("pjm-year");
        Files.deleteIfExists(input.resolve("series/data"));
        Files.createSymbolicLink(input.resolve("series/data"), bench.data());
        Files.move(input.resolve("series/public.market.txt"), input.resolve("series/public.market"));
        Path fleet = input.resolve("fleet.market");
        Files.writeString(
                fleet, Files.readString(fleet).replace("import \"series/synthetic", "import \"series/public"));
        return List.of(Case.of(
                "67 units, a year of BPA wind and RTS-GMLC load",
                Command.of("run", input, "--study", "Year").inHeap("2g")));
    }

    static List<Case> cores(Bench bench) throws IOException {
        return studies(bench).stream()
                .map(each -> each.against(each.command().with("--threads", 1), Agreement.IDENTICAL))
                .toList();
    }

    /** The two-bus example takes next to no work, and so shows what a job costs. */
    static List<Case> spark(Bench bench) throws IOException, Failure {
        String master = bench.cluster();
        return Stream.concat(
                        Stream.of(Case.of("`examples/two-bus`", "run", bench.example("two-bus"))),
                        studies(bench).stream())
                .map(each -> Case.of(each.name(), each.command().with("--spark", master))
                        .against(each.command(), Agreement.IDENTICAL))
                .toList();
    }

    /** One study for each kind of unit of work. */
    private static List<Case> studies(Bench bench) throws IOException {
        Path scored = bench.copyOf(
                "rts24-wind",
                "rts24-wind.market",
                "study Score { clear Rts24 under Sampled  with Stochastic  score 5000 samples }");
        Path fleet = bench.example("pjm-year");
        return List.of(
                Case.of("24 buses, a sweep of 24 runs", "run", bench.example("rts24-wind"), "--study", "DrawnSweep"),
                Case.of("24 buses, scored on 5,000 samples", "run", scored, "--study", "Score"),
                Case.of("67 units, 28 days in four spans", "run", fleet, "--days", 28, "--span-days", 7));
    }
}
