package org.gridclear.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Text that a spreadsheet would run. */
class InertTextTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "=1+1", "+a", "-a", "@a", "-1+1", "\t=a", " =a", "'=a", "''-a", "-", "-.5", "-5.", "-1.2.3", "+", "-."
            })
    void aFormulaGetsAnApostropheThatCanBeTakenOff(String text) {
        assertThat(InertText.of(text)).isEqualTo("'" + text);
        assertThat(InertText.original("'" + text)).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "-5", "-0.25", "+536.00", "a=1", "'s-Hertogenbosch", "2020-03-01T06:00+01:00", "'", "\""})
    void anythingElseStaysAsItIs(String text) {
        assertThat(InertText.of(text)).isEqualTo(text);
        assertThat(InertText.original(text)).isEqualTo(text);
    }

    @Test
    void copiedRowsAreInertToo() {
        Sheet.Line line = new Sheet.Line(
                null,
                "",
                Stream.of("=1+1", "\"a\" b", "-3.00").map(Sheet.Cell::words).toList());

        assertThat(new Sheet("", "", List.of(), List.of(), false, null).text(List.of(line)))
                .isEqualTo("\n'=1+1\t\"\"\"a\"\" b\"\t-3.00\n");
    }
}
