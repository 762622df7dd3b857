package org.gridclear.io.matpower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridclear.io.matpower.ImportedCase.CHAIN;
import static org.gridclear.io.matpower.ImportedCase.chain;

import org.gridclear.model.source.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the import says about a case that is wrong, or holds more than the model can. */
class CaseFindingsTest {
    /** The chain with one piece replaced or, where none is given, with a statement added as line 21. */
    private static String changed(String old, String replacement) {
        return old == null ? CHAIN + replacement : chain(old, replacement);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        1 3 0 0 0 0 1 | 1 3 0 0 0 1 | 5 | matlab-ragged-row | is 12, and that of others 13
        70 12 | 70,5 12 | 6 | matlab-ragged-row | decimal comma
        70 12 | NaN 12 | 6 | matpower-not-finite | Pd (column 3) is NaN
        80 10 | -Inf 10 | 10 | matpower-not-finite | Pmax (column 9) is -Inf
        -30 25 | -30 NaN | 14 | matpower-not-finite | angmax
        11 -5 | Inf -5 | 18 | matpower-not-finite | column 6 is Inf
        3 2 -8 | 1 2 -8 | 7 | matpower-duplicate-bus | bus 1 is already on line 5
        3 2 -8 | 3.5 2 -8 | 7 | matpower-bad-value | bus number is 3.5
        3 2 -8 | 3 5 -8 | 7 | matpower-bad-value | bus type is 5
        = 50 | = 0 | 3 | matpower-bad-value | baseMVA
        20 3 0 | 20 4 0 | 15 | matpower-unknown-bus | tbus (column 2) is 4
        3 0 0 30 | 3.5 0 0 30 | 11 | matpower-unknown-bus | row 2 of gen
        '2' | '3' | 2 | matpower-version | '1' or '2'
        mpc.baseMVA = 50 | base = 50 | 1 | matpower-missing-data | no 'baseMVA'
        function mpc | function grid | 1 | matpower-missing-data | returns 'grid'
        3 0.02 11 | 4 0.02 11 | 18 | matpower-cost-degree | G1 is a polynomial of degree 3
        2 0 0 3 | 3 0 0 3 | 18 | matpower-bad-cost | model 3
        1 0 0 3 0 | 1 0 0 4 0 | 19 | matpower-bad-cost | needs 8 entries
        1 0 0 3 0 | 1 0 0 1 0 | 19 | matpower-bad-cost | at least 2
        | mpc.gencost(2, :) = []; | 21 | matpower-cost-rows | has 1 for 2
        | mpc.dcline = ones(1, 17); mpc.dclinecost = mpc.gencost; | 21 | matpower-cost-rows | has 2 for 1
        | mpc.gen(:, 10) = []; | 10 | matpower-too-few-columns | Pmin (column 10)
        | mpc.branch(:, 13) = []; | 14 | matpower-too-few-columns | angmax
        | mpc.gen(1, PMAX) = 5; | 21 | matlab-not-evaluated | 'PMAX'
        | mpc = scale_load(2, mpc); | 21 | matlab-not-evaluated | 'scale_load'
        | mpc = toggle_dcline(mpc, 'off'); | 21 | matlab-not-evaluated | 'toggle_dcline'
        | mpc.A = sparse(1, 4, 1); mpc.u = 2; | 21 | matpower-user-extension | A, u:
        | mpc.userfcn.formulation(1).fcn = @mine; | 21 | matpower-user-extension | userfcn
        """)
    void refuses(String old, String replacement, int line, String code, String cause) {
        assertThatThrownBy(() -> ImportedCase.of(changed(old, replacement)))
                .isInstanceOfSatisfying(
                        BadInputException.class, e -> assertThat(e.findings()).hasSize(1))
                .hasMessageStartingWith("cases/my grid.m:" + line + ":")
                .hasMessageContaining(cause)
                .hasMessageEndingWith("[" + code + "]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        2 0 0 3 | 2 500 0 3 | 18:3: note | matpower-start-cost | 1 row
        3 0.02 11 | 2 0.02 11 | 18:3: warning | matpower-extra-cost-entries | check n
        -2 1 | -2 2 | 15:3: warning | matpower-branch-status | 0 or 1
        | mpc.gencost(3, 1) = 2; | 21:1: warning | matpower-extra-cost-rows | 1 row
        | mpc.if.map = [1 2]; mpc.storage = [1 2]; | 21:1: warning | matpower-unmodelled-field | if, storage:
        | mpc.genfuel = {'coal'; 'gas'}; mpc.areas = [1 1]; | 1:1: note | matpower-dropped-data | genfuel, areas
        | mcp.gen(1, 9) = 5; | 21:1: warning | matpower-unused-variable | mcp:
        | stamp = datestr(now); | 21:1: warning | matpower-unused-variable | stamp:
        """)
    void remarks(String old, String replacement, String place, String code, String text) throws BadInputException {
        assertThat(ImportedCase.of(changed(old, replacement)).finding(code)).contains(".m:" + place, text);
    }

    @Test
    void aFaultOnEveryRowMakesAShortList() {
        assertThatThrownBy(() -> ImportedCase.of(CHAIN + "mpc.branch = 7 * ones(500, 13);"))
                .isInstanceOfSatisfying(
                        BadInputException.class, e -> assertThat(e.findings()).hasSize(11))
                .hasMessageContaining("from here on: 490");
    }
}
