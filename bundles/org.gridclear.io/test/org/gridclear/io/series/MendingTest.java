package org.gridclear.io.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridclear.model.market.FillRule;
import org.gridclear.model.market.RepeatRule;
import org.gridclear.model.source.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Gaps, empty cells and repeated times. */
class MendingTest {
    private static final String HOLES =
            "time,a|2024-01-01 00:00,1|2024-01-01 12:00,3|2024-01-02 00:00,|2024-01-03 00:00,9";
    private static final String REPEATS = "time,a|2024-01-01,1|2024-01-02,2|2024-01-02,3|2024-01-02,7|2024-01-03,5";

    @TempDir
    Path folder;

    @Test
    void withoutARuleEachFaultIsAnErrorAtItsLine() throws IOException {
        assertThat(Sample.of(folder, HOLES).errors())
                .contains(
                        ":4:1: error: the cell of 'a' for 2024-01-02T00:00Z is empty",
                        ":5:1: error: 'a' lacks 1 period of 720 minutes before this row, from 2024-01-02T12:00Z",
                        "set fill to linear, previous, previousDay or zero");
        assertThat(Sample.of(folder, REPEATS).fill(FillRule.ZERO).errors())
                .contains(":4:1: error: 2024-01-02T00:00Z is also on line 3", "set repeated to first, last or mean");
    }

    @ParameterizedTest
    @CsvSource({"LINEAR, 5, 7", "PREVIOUS, 3, 3", "PREVIOUS_DAY, 1, 3", "ZERO, 0, 0"})
    void fillRules(FillRule rule, double first, double second) throws IOException, BadInputException {
        Sample sample = Sample.of(folder, HOLES).fill(rule);
        assertThat(sample.values()).containsExactly(1, 3, first, second, 9);
        assertThat(sample.notes())
                .contains("filled 1 missing period and 1 empty cell by the rule " + rule.getLiteral());
    }

    @ParameterizedTest
    @CsvSource({"FIRST, 2", "LAST, 7", "MEAN, 4"})
    void repeatRules(RepeatRule rule, double merged) throws IOException, BadInputException {
        Sample sample = Sample.of(folder, REPEATS).repeated(rule);
        assertThat(sample.values()).containsExactly(new double[] {1, merged, 5}, within(1e-12));
        assertThat(sample.notes()).contains("merged 1 repeated time by the rule " + rule.getLiteral());
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "-Infinity", "1e999", "NA", "#N/A", "#VALUE!", "-"})
    void whatIsNotFiniteCountsAsEmpty(String cell) throws IOException, BadInputException {
        Sample sample = Sample.of(folder, "time,a|2024-01-01,1|2024-01-02," + cell + "|2024-01-03,3");
        assertThat(sample.errors()).contains(":3:1:", "empty or not finite");
        assertThat(sample.fill(FillRule.LINEAR).values()).containsExactly(1, 2, 3);
    }

    @Test
    void aRuleDoesNotInventWhatItNeeds() throws IOException {
        Sample sample = Sample.of(folder, "time,a|2024-01-01,|2024-01-02,2|2024-01-03,");
        assertThat(sample.fill(FillRule.LINEAR).errors()).contains("no value before it", "no value after it");
        assertThat(sample.fill(FillRule.PREVIOUS).errors()).contains("no value before it");
        assertThat(sample.fill(FillRule.PREVIOUS_DAY).errors()).contains("no value 24 hours before it");
    }

    @Test
    void manyFaultsAreCounted() throws IOException {
        String rows =
                IntStream.range(10, 30).mapToObj(day -> "|2024-01-" + day + ",").collect(Collectors.joining());
        assertThat(Sample.of(folder, "time,a" + rows).errors())
                .hasLineCount(6)
                .contains(":7:1: error: 15 more", "20 in all");
    }
}
