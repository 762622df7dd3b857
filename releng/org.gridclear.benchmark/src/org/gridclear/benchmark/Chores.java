package org.gridclear.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Cases that have no plain method: reading, converting, drawing scenarios and explaining. */
final class Chores {
    private static final String FARMS = "beta A { alpha 0.71  beta 0.08 }  beta B { alpha 3.78  beta 1.62 }"
            + "  correlation 0.35  distance euclidean  keep 100  ";

    private Chores() {}

    static List<Case> files(Bench bench) throws IOException {
        List<Case> cases = new ArrayList<>();
        for (int buses : new int[] {10_000, 100_000}) {
            Path input = Files.writeString(bench.scratch().resolve(buses + ".market"), MeshedGrid.of(buses));
            Path out = bench.scratch().resolve("programs" + buses);
            String size = String.format(Locale.ROOT, " %,d buses", buses);
            cases.add(Case.of("`generate`" + size, "generate", input, "--format", "lp", "--out", out));
            cases.add(Case.of("`validate`" + size, "validate", input));
        }
        return cases;
    }

    static List<Case> grids(Bench bench) {
        return List.of(
                imported(bench, "RTS-GMLC as MATPOWER, 73 buses", "rts-gmlc/formats/RTS_GMLC.m"),
                imported(bench, "RTS-GMLC as PSS/E RAW", "rts-gmlc/formats/RTS-GMLC.RAW"),
                imported(bench, "IEEE 14 buses as XIIDM", "grid-formats/IEEE_14_bus.xiidm"),
                imported(bench, "ENTSO-E's MicroGrid BE as CGMES", "grid-formats/cgmes-microgrid-be"));
    }

    private static Case imported(Bench bench, String name, String input) {
        return Case.of(
                name, "import", bench.data(input), "--out", bench.scratch().resolve("grid.market"), "--force");
    }

    static List<Case> scenarios(Bench bench) throws IOException {
        String level =
                "scenarios Of%1$s for Farms drawn { beta %1$s { deviation 10 %% }  persistence 0.9  draw 100  seed %2$d }\n";
        String levels = level.formatted("A", 1) + level.formatted("B", 2) + level.formatted("C", 3);
        String tree = "level OfA  level OfB  level OfC  keep 25  distance euclidean";
        return List.of(
                Case.of("10,000 samples of two farms to 100", set(bench, 1, FARMS + "draw 10000", "")),
                Case.of("100,000 samples to 100", set(bench, 1, FARMS + "draw 100000", "")),
                Case.of("The same by k-means", set(bench, 1, FARMS + "draw 100000  reduce kMeans", "")),
                Case.of("10,000 paths of 24 hours to 100", set(bench, 24, FARMS + "persistence 0.9  draw 10000", "")),
                Case.of(
                        "A million paths of three levels and 24 hours to 25, in a heap of 128 MB",
                        set(bench, 24, tree, levels).inHeap("128m")));
    }

    private static Command set(Bench bench, int hours, String rules, String declarations) throws IOException {
        Path folder = Files.createTempDirectory(bench.scratch(), "set");
        Path input = Files.writeString(folder.resolve("set.market"), """
                import "gridclear:designs"
                system Farms {
                  bus b
                  load town at b { demand 100 MW  lostLoad 1000 }
                  wind A at b { capacity 100 MW  forecast 90 MW }
                  wind B at b { capacity 100 MW  forecast 70 MW }
                  wind C at b { capacity 100 MW  forecast 50 MW }
                }
                %s
                scenarios Wind for Farms drawn { %s }
                study Day { clear Farms under Wind  with Stochastic  for %d h }
                """.formatted(declarations, rules, hours));
        return Command.of("scenarios", input, "--out", folder.resolve("set"));
    }

    static List<Case> explanations(Bench bench) {
        Path network = bench.data("pglib-opf/pglib_opf_case2869_pegase.m");
        return List.of(
                Case.of("`case2869_pegase`", "run", network),
                Case.of("The same with all ranges", "run", network, "--ranges", "on"),
                Case.of("One of its prices explained", "explain", network, "--bus", 3));
    }
}
