package org.gridclear.io.matpower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridclear.io.matpower.ImportedCase.CHAIN;
import static org.gridclear.io.matpower.ImportedCase.chain;

import java.util.List;
import java.util.stream.Stream;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.SourceText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms that a case file takes. */
class CaseFileTest {
    private static final String VERSION_1 = CHAIN.replace(
                    "function mpc", "function [baseMVA, bus, gen, branch, areas, gencost]")
            .replace("mpc.version = '2';", "areas = [1 1];")
            .replace("mpc.", "");

    private static boolean recognised(String text) {
        return MatpowerImporter.recognises(new SourceText("case.m", text));
    }

    static Stream<String> formsOfTheChain() {
        return Stream.of(
                CHAIN.replace("mpc", "grid"),
                CHAIN.replace("function mpc = chain", "%{\nsystem data\n%}"),
                CHAIN.replace("function mpc = chain", "").replace("mpc", "grid"),
                CHAIN.replace("function mpc = chain", "function [mpc] = chain()") + "return;\nend",
                CHAIN.replace(";", "").replace(' ', '\t'),
                CHAIN.replaceAll("(?<=\\d) (?=[-\\d])", ", "),
                CHAIN.replace("0.9;", "0.9 31.2 0 0 NaN;"),
                CHAIN + "mpc.dcline = []; mpc.A = []; mpc.bus_name = {'a % b'; 'c;'; 'd'};");
    }

    @ParameterizedTest
    @MethodSource("formsOfTheChain")
    void theFormDoesNotChangeTheModel(String text) throws BadInputException {
        assertThat(recognised(text)).isTrue();
        assertThat(ImportedCase.of(text).all()).isEqualTo(ImportedCase.of(CHAIN).all());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "system S { bus a }",
                "/* from\nmpc.bus = [\n*/ system S {}",
                "import \"a\"\n/*\nmpc.baseMVA = 100\n*/",
                "% mpc.bus = [",
                "function y = square(x)\ny = x^2;",
                "bus,price\n1,20"
            })
    void otherTextIsNotACase(String text) {
        assertThat(recognised(text)).isFalse();
    }

    @Test
    void aScriptIsNamedAfterItsFile() throws BadInputException {
        assertThat(ImportedCase.of(chain("function mpc = chain", "")).system().getName())
                .isEqualTo("my grid");
    }

    @Test
    void versionOneCountsOutputsByPlace() throws BadInputException {
        String text = VERSION_1.replace(" -30 25", "").replace(" -360 360", "").replace("branch", "lines");
        assertThat(recognised(text)).isTrue();
        assertThat(ImportedCase.of(text).all())
                .isEqualTo(ImportedCase.of(chain("-30 25", "0 0")).all());
    }

    @Test
    void versionOneHasNoAngleLimits() throws BadInputException {
        for (String text : List.of(VERSION_1, chain("'2'", "'1'"), chain("mpc.version = '2';", ""))) {
            ImportedCase imported = ImportedCase.of(text);
            assertThat(imported.shown("B1")).doesNotContain("Angle");
            assertThat(imported.finding("matpower-version-1-angles")).contains(":14:3: warning");
        }
    }

    @Test
    void twentyOneGeneratorColumnsImplyVersionTwo() throws BadInputException {
        assertThat(ImportedCase.of(chain("mpc.version = '2';", "") + "mpc.gen(1, 21) = 0;")
                        .shown("B1"))
                .contains("maximumAngle=25deg");
    }

    @Test
    void closingStatementsConvertUnits() throws BadInputException {
        ImportedCase imported = ImportedCase.of(CHAIN + """
            [~, ~, ~, ~, ~, ~, LOAD, QD, GS, BS, AREA, VM, ...
                VA, KV] = idx_bus;
            ohms = mpc.bus(1, KV)^2 / mpc.baseMVA;
            mpc.bus(:, [LOAD, QD]) = mpc.bus(:, [LOAD, QD]) / 1e3;
            define_constants;
            mpc.branch(:, [BR_R BR_X]) = mpc.branch(:, [BR_R BR_X]) * ohms;
            mpc.branch(1, ANGMAX) = 12;
            mpc.gen(2, PMAX) = 50;
            mpc.gencost(1, COST + 1) = 13;
            """);
        assertThat(imported.shown("L20")).contains("demand=0.07MW");
        assertThat(imported.shown("B1")).contains("reactance=96.8pu resistance=9.68pu", "maximumAngle=12deg");
        assertThat(imported.shown("G2")).contains("capacity=50MW");
        assertThat(imported.shown("G1")).contains("linear=13");
    }

    @Test
    void noTruncationCrashesOrGivesAnotherValidModel() throws BadInputException {
        List<String> whole = ImportedCase.of(CHAIN).all();
        int refused = 0;
        for (int length = 0; length < CHAIN.length(); length++) {
            try {
                ImportedCase imported = ImportedCase.of(CHAIN.substring(0, length));
                assertThat(imported.all().equals(whole)
                                || !imported.validationErrors().isEmpty())
                        .as("length " + length)
                        .isTrue();
            } catch (BadInputException e) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(CHAIN.length() - 20);
    }
}
