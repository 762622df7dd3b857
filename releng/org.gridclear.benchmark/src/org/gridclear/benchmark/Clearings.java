package org.gridclear.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Cases that are one large program each. */
final class Clearings {
    /** What the plain method gets for a search. Where it stops, its bound still checks the answer. */
    private static final int PLAIN_SECONDS = 180;

    /** The plain method's time grows with the square of the scenarios. */
    private static final int MOST_PLAIN_SCENARIOS = 1000;

    /** As PyPSA 0.20 finds it. */
    private static final double SCIGRID_COST = 6_684_817.53;

    private Clearings() {}

    static List<Case> networks(Bench bench) throws IOException {
        Case pegase = exact("`case9241pegase`", bench.data("matpower/case9241pegase.m"))
                .publishedAs(
                        bench.published("matpower/rundcopf_objectives.csv", 2).get("case9241pegase"));
        Case scigrid =
                exact("SciGRID Germany, 24 h", bench.data("pypsa/scigrid-de")).publishedAs(SCIGRID_COST);
        return List.of(
                exact("`examples/two-bus`", bench.example("two-bus")),
                pegase,
                pegase.unsaved(),
                scigrid,
                scigrid.unsaved());
    }

    /** The cases that have a solution. Their costs are published to five digits. */
    static List<Case> pglib(Bench bench) throws IOException {
        List<Case> cases = new ArrayList<>();
        bench.published("pglib-opf/dc_baseline.csv", 3).forEach((name, cost) -> {
            Command run = Command.of("run", bench.data("pglib-opf/" + name + ".m"), "--dc-model", "powermodels");
            cases.add(Case.of("`" + name.replace("pglib_opf_", "") + "`", run)
                    .againstPlain(Agreement.EXACT)
                    .publishedAs(cost));
        });
        return cases;
    }

    static List<Case> commitment(Bench bench) throws IOException {
        List<Case> cases = new ArrayList<>();
        bench.published("pglib-uc/published_bounds.csv", 1)
                .forEach((name, best) -> cases.add(
                        Case.of("`" + name + "`", "run", bench.data("pglib-uc/" + name + ".json"), "--gap", 0.01)
                                .againstPlain(Agreement.WITHIN_GAPS, "--time-limit", PLAIN_SECONDS)
                                .publishedAs(best)));
        return cases;
    }

    static List<Case> stochastic(Bench bench) throws IOException {
        List<Case> cases = new ArrayList<>();
        for (int count : new int[] {250, 1000, 4000}) {
            Path input = bench.copyOf("rts24-wind", "rts24-wind.market", """
                    scenarios Many for Rts24 drawn {
                      beta W5 { alpha 0.71  beta 0.08 }
                      beta W7 { alpha 3.78  beta 1.62 }
                      correlation 0.35
                      draw %d
                    }
                    study Large { clear Rts24 under Many  with Stochastic  valueOfInformation never }
                    """.formatted(count));
            Case large = Case.of(String.format(Locale.ROOT, "%,d scenarios", count), "run", input, "--study", "Large");
            cases.add(count <= MOST_PLAIN_SCENARIOS ? large.againstPlain(Agreement.EXACT) : large);
        }
        return cases;
    }

    private static Case exact(String name, Path input) {
        return Case.of(name, "run", input).againstPlain(Agreement.EXACT);
    }
}
