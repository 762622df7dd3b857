package org.gridclear.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gridclear.model.market.DcModel;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Status;
import org.gridclear.model.source.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** MATPOWER and PGLib-OPF cases, against the answers that their own tools give. */
class PublicCasesTest {
    /** CLP takes too long for a test on cases above this size, in bytes. */
    private static final long LARGEST_FOR_CLP = 700_000;

    @TempDir
    Path folder;

    private static List<String> solversFor(Path file) throws IOException {
        return Files.size(file) > LARGEST_FOR_CLP ? List.of("highs") : List.of("highs", "clp");
    }

    private static Run run(Path file, DcModel convention, String solver) throws BadInputException {
        return Figures.runs(file, new ReadOptions().dcModel(convention), new RunOptions().solver(solver))
                .get(0);
    }

    @Test
    void pglibMatchesItsBaseline() throws Exception {
        Map<String, String> baseline = new HashMap<>();
        Inputs.table("pglib-opf/dc_baseline.csv").forEach(row -> baseline.put(row[0] + ".m", row[3]));
        List<Path> files;
        try (Stream<Path> all = Files.list(Inputs.data("pglib-opf"))) {
            files = all.filter(file -> file.toString().endsWith(".m")).sorted().toList();
        }
        assertThat(files).isNotEmpty();
        for (Path file : files) {
            String expected = baseline.get(file.getFileName().toString());
            for (String solver : solversFor(file)) {
                Run run = run(file, DcModel.POWERMODELS, solver);
                if (expected.equals("infeasible")) {
                    assertThat(run.getStatus()).as(file + " " + solver).isEqualTo(Status.INFEASIBLE);
                } else {
                    assertThat(Figures.audited(run).cost())
                            .as(file + " " + solver)
                            .isCloseTo(Double.parseDouble(expected), withinPercentage(1e-2));
                }
            }
        }
    }

    /** From no basis, HiGHS calls this case infeasible. The cost is PGLib's, to five digits. */
    @Test
    void thePlainMethodDoubtsAVerdictOfInfeasible() throws Exception {
        Run run = Figures.runs(
                        Inputs.data("pglib-opf/pglib_opf_case1354_pegase.m"),
                        new ReadOptions().dcModel(DcModel.POWERMODELS),
                        new RunOptions().plain(true))
                .get(0);

        assertThat(Figures.audited(run).cost()).isCloseTo(1.2182e6, withinPercentage(1e-2));
    }

    @Test
    void matpowerObjectivesAndPricesAreMet() throws Exception {
        List<String[]> prices = Inputs.table("matpower/rundcopf_prices.csv");
        int compared = 0;
        for (String[] row : Inputs.table("matpower/rundcopf_objectives.csv")) {
            Path file = Inputs.data("matpower/" + row[0] + ".m");
            for (String solver : solversFor(file)) {
                Figures run = Figures.of(file, solver);
                assertThat(run.cost())
                        .as(row[0] + " " + solver)
                        .isCloseTo(Double.parseDouble(row[2]), withinPercentage(1e-4));
                for (String[] price :
                        prices.stream().filter(each -> each[0].equals(row[0])).toList()) {
                    assertThat(run.prices(price[1])[0])
                            .as(row[0] + " bus " + price[1])
                            .isCloseTo(Double.parseDouble(price[2]), within(0.001));
                    compared++;
                }
            }
        }
        assertThat(compared).isEqualTo(2 * prices.size());
    }

    private Path edited(String name, UnaryOperator<String> edit) throws IOException {
        return Files.writeString(folder.resolve("edited.m"), edit.apply(Files.readString(Inputs.data(name))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"highs", "clp"})
    void aVersionOneCaseWithAndWithoutAngleLimits(String solver) throws Exception {
        Figures run = Figures.of(Inputs.data("matpower/t_case9_opf.m"), solver);
        assertThat(run.cost()).isCloseTo(6392.9017, within(1e-3));
        assertThat(run.powers("G1", "G2", "G3")).containsExactly(new double[] {90, 95.3484, 129.6516}, within(1e-4));
        assertThat(run.prices("1", "2", "30", "7"))
                .containsExactly(new double[] {19.6598, 24.0350, 15, 25.3156}, within(1e-4));

        Path text = folder.resolve("limited.market");
        Model.read(Inputs.data("matpower/t_case9_opf.m")).writeAsMarket(text, true);
        Files.writeString(
                text,
                Files.readString(text)
                        .replaceFirst("(line B4 [^{]*\\{)", "$1 maximumAngle 3 deg ")
                        .replaceFirst("(line B7 [^{]*\\{)", "$1 minimumAngle -4.5 deg "));
        Figures limited = Figures.of(text, solver);
        assertThat(limited.cost()).isCloseTo(6456.7213, within(1e-3));
        assertThat(limited.powers("G1", "G2", "G3"))
                .containsExactly(new double[] {99.98497, 89.35133, 125.66371}, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"highs", "clp"})
    void dcLinesSendAndDeliverWhatMatpowerSays(String solver) throws Exception {
        Figures run = Figures.of(
                edited(
                        "matpower/t_case9_dcline.m",
                        text -> text.replaceFirst("(?s)mpc\\.dclinecost.*?\\];", "")
                                + "\nmpc.gen(1, 10) = 10;\nmpc.branch(5, 6) = 100;\n"),
                solver);
        Figures.check(run.flows("DC1", "DC2", "DC4"), 10, 2, 10);
        Figures.check(
                Stream.of("DC1", "DC2", "DC4")
                        .mapToDouble(name -> run.flow(0, name).getDelivered().get(0))
                        .toArray(),
                8.9,
                2,
                9.5);
        assertThat(run.stage(0).getFlows())
                .noneMatch(flow -> flow.getConnection().getName().equals("DC3"));
    }

    @Test
    void dcLinesCanBeTurnedOff() throws Exception {
        Path file = Inputs.data("rts-gmlc/formats/RTS_GMLC.m");
        Figures off = Figures.of(file, new ReadOptions().dcLines(false), new RunOptions());
        assertThat(off.cost()).isCloseTo(225806.07, within(0.01));
        assertThat(Figures.of(file, "auto").stage(0).getFlows())
                .hasSize(off.stage(0).getFlows().size() + 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "matpower/case30pwl.m", "matpower/case89pegase.m", "matpower/case_ACTIVSg200.m",
                        "matpower/t_case9_opf.m",
                "powermodels/case5_dc.m", "powermodels/case7_tplgy.m", "pglib-opf/pglib_opf_case300_ieee__sad.m",
                        "rts-gmlc/formats/RTS_GMLC.m"
            })
    void anImportedCaseGivesTheSameDigitsAsItsSource(String name) throws Exception {
        ReadOptions options =
                new ReadOptions().dcModel(name.startsWith("pglib") ? DcModel.POWERMODELS : DcModel.MATPOWER);
        Path text = folder.resolve("imported.market");
        Model.read(Inputs.data(name), options).writeAsMarket(text, false);
        Figures direct = Figures.of(Inputs.data(name), options, new RunOptions());
        Figures imported = Figures.of(text, "auto");
        assertThat(imported.cost()).isEqualTo(direct.cost());
        assertThat(imported.everything()).containsExactly(direct.everything());
    }
}
