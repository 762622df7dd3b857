package org.gridclear.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridclear.api.Figures.check;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Results;
import org.gridclear.model.market.Run;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.structure.VisibleFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The 67 units of the example, over a few days. */
class FleetTest {
    private static final Path EXAMPLE = Inputs.example("pjm-year");

    @TempDir
    Path folder;

    @Test
    void theFleetHasTheDissertationsSizes() throws BadInputException {
        Map<String, Double> sizes = new HashMap<>();
        for (Element element : VisibleFiles.from(Model.read(EXAMPLE).root())
                .all(PowerSystem.class)
                .get(0)
                .getElements()) {
            if (element instanceof Generator unit) {
                sizes.merge(unit.getTechnology(), Evaluator.ofDeclaredValues().value(unit.getCapacity()), Double::sum);
            }
        }
        assertThat(sizes)
                .isEqualTo(Map.of("nuclear", 4616.0, "coal", 8729.0, "ngcc", 2996.0, "ngct", 3028.0, "oil_ct", 631.0));
    }

    @Test
    void aCarbonPriceMovesEnergyFromCoalToGas() throws BadInputException {
        Figures base = Figures.of(EXAMPLE, new ReadOptions().days(1), new RunOptions());
        Figures taxed = Figures.of(EXAMPLE, new ReadOptions().days(1).set("carbon", "10"), new RunOptions());
        check(base.statistic("technology", "nuclear", "energy"), 4616 * 24);
        assertThat(taxed.statistic("technology", "coal", "energy"))
                .isLessThan(base.statistic("technology", "coal", "energy"));
        assertThat(taxed.statistic("technology", "ngcc", "energy"))
                .isGreaterThan(base.statistic("technology", "ngcc", "energy"));
        assertThat(taxed.metric("co2")).isLessThan(base.metric("co2"));
    }

    /** Its scenarios are drawn, so this also shows that a day's draw does not depend on the days before it. */
    @Test
    void aRunThatIsCutOffResumesAndGivesTheSameDigits() throws Exception {
        Model model = Model.read(EXAMPLE, new ReadOptions().from("2013-03-04").days(3));
        List<String> progress = new ArrayList<>();
        RunOptions options =
                new RunOptions().study("Base").market("RampProducts").gap(0.01).progress(progress::add);
        Run whole =
                Figures.audited(new Runner(options).run(model).getRuns().get(0)).run();

        // Results that are never written leave their cycles as a killed process does. The last had not been reached.
        new Runner(options.keepCyclesIn(folder)).run(model);
        try (Stream<Path> files = Files.walk(folder)) {
            Files.delete(files.filter(file -> file.toString().endsWith(".gz"))
                    .max(Comparator.naturalOrder())
                    .orElseThrow());
        }
        Results results = new Runner(options).run(model);
        model.writeResults(results, folder);
        Run resumed = Figures.audited(results.getRuns().get(0)).run();

        assertThat(progress)
                .filteredOn(line -> line.contains("Resuming"))
                .containsExactly("  Resuming after cycle 2 of 3");
        assertThat(resumed.getCycles()).isEmpty();
        assertThat(resumed.getCost()).isEqualTo(whole.getCost());
        assertThat(EcoreUtil.equals(List.copyOf(resumed.getMetrics()), List.copyOf(whole.getMetrics())))
                .isTrue();
        assertThat(EcoreUtil.equals(
                        model.readCycle(folder, resumed, 3), whole.getCycles().get(2)))
                .isTrue();
        assertThat(Files.readAllLines(folder.resolve("prices.csv")))
                .hasSize(1 + 2 * 72)
                .last()
                .asString()
                .contains("2013-03-06T23:00");
    }
}
