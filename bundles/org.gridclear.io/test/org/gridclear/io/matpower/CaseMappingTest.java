package org.gridclear.io.matpower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridclear.io.matpower.ImportedCase.CHAIN;
import static org.gridclear.io.matpower.ImportedCase.chain;

import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Finding;
import org.gridclear.model.source.Locator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the rows of a case become. */
class CaseMappingTest {
    @Test
    void mapsEveryRow() throws BadInputException {
        ImportedCase imported = ImportedCase.of(CHAIN);
        assertThat(imported.all())
                .containsExactly(
                        "Bus(name=1 reference=true)",
                        "Bus(name=20)",
                        "Bus(name=3)",
                        "Line(name=B1 from=1 to=20 limit=90MW reactance=0.1pu resistance=0.01pu minimumAngle=-30deg maximumAngle=25deg)",
                        "Transformer(name=B2 from=20 to=3 reactance=-0.2pu ratio=0.98pu shift=-2deg)",
                        "Generator(name=G1 bus=1 minimum=10MW capacity=80MW cost=PolynomialCost(quadratic=0.02 linear=11 constant=-5))",
                        "Generator(name=G2 bus=3 capacity=60MW cost=PiecewiseCost(points=CostPoint(power=0MW cost=0),"
                                + "CostPoint(power=20MW cost=300),CostPoint(power=60MW cost=1100)))",
                        "Load(name=L20 bus=20 demand=70MW)",
                        "Load(name=Shunt20 bus=20 demand=1.5MW)",
                        "Load(name=L3 bus=3 demand=-8MW)");
        assertThat(imported.system().getName()).isEqualTo("chain");
        assertThat(imported.system().isSetDcModel()).isFalse();
        assertThat(Evaluator.ofDeclaredValues().value(imported.system().getBasePower()))
                .isEqualTo(50);
        assertThat(imported.codes())
                .containsExactly("matpower-dropped-data", "matpower-no-rating", "matpower-shunt-load");
        assertThat(imported.validationErrors()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        0 0 |
        -360 360 |
        -Inf 400 |
        0 20 | minimumAngle=0deg maximumAngle=20deg
        -20 0 | minimumAngle=-20deg maximumAngle=0deg
        0 360 | minimumAngle=0deg
        -360 0 | maximumAngle=0deg
        -359 Inf | minimumAngle=-359deg
        """)
    void aSingleAngleLimitOfZeroBinds(String limits, String expected) throws BadInputException {
        assertThat(ImportedCase.of(chain("-30 25", limits)).shown("B1"))
                .endsWith("resistance=0.01pu" + (expected == null ? "" : " " + expected) + ")");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "Inf", "1e10"})
    void ratingsWithoutLimitAreCounted(String rating) throws BadInputException {
        ImportedCase imported = ImportedCase.of(chain("0.02 90", "0.02 " + rating));
        assertThat(imported.shown("B1")).doesNotContain("limit");
        assertThat(imported.finding("matpower-no-rating")).contains(":14:3: note", "2 rows");
    }

    @Test
    void aShiftAloneMakesATransformerOfRatioOne() throws BadInputException {
        assertThat(ImportedCase.of(chain("0.98 -2", "0 -2")).shown("B2"))
                .startsWith("Transformer")
                .doesNotContain("ratio");
    }

    @Test
    void infiniteOutputLimitsAreUnlimited() throws BadInputException {
        ImportedCase imported = ImportedCase.of(chain("80 10", "Inf -Inf"));
        assertThat(imported.shown("G1")).contains("minimum=Negation(operand=Unlimited()) capacity=Unlimited()");
        assertThat(imported.validationErrors()).isEmpty();
    }

    @Test
    void aDispatchableLoadStaysAGenerator() throws BadInputException {
        ImportedCase imported = ImportedCase.of(chain("80 10", "0 -40"));
        assertThat(imported.shown("G1")).contains("minimum=-40MW capacity=0MW");
        assertThat(imported.codes()).contains("matpower-dispatchable-load");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        0 0 0 0 0 0 0 | ()
        1 7 0 0 0 0 0 | (constant=7)
        2 7 8 0 0 0 0 | (linear=7 constant=8)
        5 0 0 6 7 8 0 | (quadratic=6 linear=7 constant=8)
        """)
    void polynomialsRunFromTheHighestDegree(String entries, String expected) throws BadInputException {
        assertThat(ImportedCase.of(chain("3 0.02 11 -5 0 0 0", entries)).shown("G1"))
                .contains("PolynomialCost" + expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2 0 0 4 1 1 1 1 0 0", "7 0 0 0 0 0 0 0 0 0", "1 0 0 3 0 0 20 900 60 950"})
    void whatIsOutOfServiceStopsNothing(String cost) throws BadInputException {
        ImportedCase imported = ImportedCase.of(chain(
                "1 60 0",
                "-1 NaN 70",
                "1 0 0 3 0 0 20 300 60 1100",
                cost,
                "-0.2 0 0 0 0 0.98 -2 1",
                "NaN 0 0 0 0 0.98 -2 0"));
        assertThat(imported.element("G2").isOutOfService()).isTrue();
        assertThat(imported.element("B2").isOutOfService()).isTrue();
        assertThat(imported.codes()).contains("matpower-unused-data", "matpower-out-of-service");
        assertThat(imported.validationErrors()).isEmpty();
    }

    @Test
    void aUnitAtAnIsolatedBusNeedsNoUsableCost() throws BadInputException {
        ImportedCase imported = ImportedCase.of(chain("3 2 -8", "3 4 -8", "1 0 0 3 0 0", "2 0 0 6 1 0"));
        assertThat(imported.shown("3")).isEqualTo("Bus(name=3 outOfService=true)");
        assertThat(imported.shown("G2")).isEqualTo("Generator(name=G2 bus=3 capacity=60MW)");
        assertThat(imported.validationErrors()).isEmpty();
    }

    @Test
    void mapsDcLinesWithTheirCosts() throws BadInputException {
        ImportedCase imported = ImportedCase.of(CHAIN + """
            mpc.dcline = [1 3 1 0 0 0 0 1 1 -15 40 0 0 0 0 0.5 0.02; 3 20 0 0 0 0 0 1 1 0 Inf 0 0 0 0 0 0];
            mpc.dclinecost = [2 0 0 2 3 0; 2 0 0 1 9 0];
            mpc = toggle_dcline(mpc, 'on');
            """);
        assertThat(imported.shown("DC1"))
                .isEqualTo(
                        "DcLink(name=DC1 from=1 to=3 minimum=-15MW maximum=40MW fixedLoss=0.5MW loss=0.02pu cost=PolynomialCost(linear=3))");
        assertThat(imported.shown("DC2"))
                .isEqualTo(
                        "DcLink(name=DC2 outOfService=true from=3 to=20 minimum=0MW maximum=Unlimited() cost=PolynomialCost(constant=9))");
        assertThat(imported.validationErrors()).isEmpty();
    }

    @Test
    void reactiveCostsAreLeftOut() throws BadInputException {
        ImportedCase imported = ImportedCase.of(CHAIN + "mpc.gencost = [mpc.gencost; 9 * ones(2, 10)];");
        assertThat(imported.all()).isEqualTo(ImportedCase.of(CHAIN).all());
        assertThat(imported.finding("matpower-reactive-cost")).contains("note", "2 rows");
    }

    @Test
    void withoutGencostValidationAsksForCosts() throws BadInputException {
        ImportedCase imported = ImportedCase.of(CHAIN.substring(0, CHAIN.indexOf("mpc.gencost")));
        assertThat(imported.finding("matpower-no-cost")).contains("warning");
        assertThat(imported.validationErrors()).extracting(Finding::code).containsOnly("missing-cost");
    }

    @Test
    void validationPointsAtTheRowsOfTheCaseFile() throws BadInputException {
        ImportedCase imported = ImportedCase.of(chain("80 10", "80 90", "20 300", "20 900", "0.02 90", "0.02 -90")
                + "mpc.gen(:, 9) = mpc.gen(:, 9) * 1; mpc.branch = mpc.branch([2 1], :);");
        assertThat(imported.validationErrors())
                .extracting(finding -> finding.position().toString())
                .containsExactlyInAnyOrder("cases/my grid.m:10:3", "cases/my grid.m:14:3", "cases/my grid.m:19:3");
        assertThat(Locator.positionOf(imported.element("G1"), MarketPackage.Literals.GENERATOR__COST)
                        .line())
                .isEqualTo(18);
        assertThat(Locator.positionOf(imported.element("Shunt20"), null).line()).isEqualTo(6);
    }
}
