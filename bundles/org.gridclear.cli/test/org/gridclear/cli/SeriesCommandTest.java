package org.gridclear.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code gridclear series}, as a user calls it. */
class SeriesCommandTest {
    @TempDir
    Path folder;

    private Path file() throws IOException {
        return Files.writeString(folder.resolve("wind.csv"), """
                time,north,south
                01/02/2024 00:30,1.25,7
                01/02/2024 01:00,2,
                01/02/2024 01:30,4,0.00000001
                """);
    }

    @Test
    void printsStartsWithTheirOffset() throws IOException {
        Invocation printed = Invocation.of(
                        "series", file(), "--column", "north", "--dates", "dmy", "--clock", "Europe/Madrid")
                .exits(0);
        assertThat(printed.out()).isEqualTo("""
                        time,value
                        2024-02-01T00:30+01:00,1.25
                        2024-02-01T01:00+01:00,2
                        2024-02-01T01:30+01:00,4
                        """);
        assertThat(printed.err()).isEmpty();
    }

    @Test
    void longerPeriodsKeepToTheClockAndShorterOnesRepeat() throws IOException {
        Invocation hours = Invocation.of("series", file(), "--column", "north", "--dates", "mdy", "--step", 60)
                .exits(0);
        assertThat(hours.out()).isEqualTo("time,value\n2024-01-02T01:00+00:00,3\n");
        assertThat(hours.err()).contains("30 minutes at the start and 0 at the end");
        assertThat(Invocation.of("series", file(), "--column", "north", "--dates", "mdy", "--step", 15)
                        .out())
                .hasLineCount(7)
                .contains("T00:45+00:00,1.25\n");
    }

    @Test
    void saysWhatItFilled() throws IOException {
        Invocation filled = Invocation.of("series", file(), "--column", "south", "--dates", "dmy", "--fill", "previous")
                .exits(0);
        assertThat(filled.out()).contains("T01:00+00:00,7\n", "T01:30+00:00,0.00000001\n");
        assertThat(filled.err()).contains("wind.csv:3:1: note: 'south': filled");
    }

    @Test
    void severalColumnsAreListed() throws IOException {
        Invocation refused = Invocation.of("series", file()).exits(1);
        assertThat(refused.err()).contains("north, south");
        assertThat(refused.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "--clock, Mars, Europe/Madrid",
        "--dates, ymd, dmy",
        "--fill, cubic, previousDay",
        "--repeated, sum, mean",
        "--step, 0, at least 1"
    })
    void aBadOptionIsBadUsage(String option, String value, String advice) throws IOException {
        assertThat(Invocation.of("series", file(), option, value).exits(2).err())
                .contains(advice);
    }
}
