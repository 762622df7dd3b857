package org.gridclear.io.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridclear.model.market.FillRule;
import org.gridclear.model.source.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Days of 23, 24 and 25 hours. Madrid's clock went from 02:00 to 03:00 on 31 March 2024, and back on 27 October. */
class ClockTest {
    private static final String MADRID = "Europe/Madrid";

    @TempDir
    Path folder;

    private static double[] counting(int size) {
        return IntStream.rangeClosed(1, size).asDoubleStream().toArray();
    }

    private static String each(int size, IntFunction<String> text) {
        return IntStream.rangeClosed(1, size).mapToObj(text).collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource({
        "2024-03-31, 23, 60, +01:00",
        "2024-03-31, 92, 15, +01:00",
        "2024-10-27, 25, 60, +02:00",
        "2024-10-27, 100, 15, +02:00",
        "2024-07-01, 288, 5, +02:00"
    })
    void aDayIsReadAsItIs(String day, int periods, int step, String offset) throws IOException, BadInputException {
        IntFunction<LocalDateTime> local = k -> LocalDate.parse(day)
                .atStartOfDay(ZoneId.of(MADRID))
                .plusMinutes((k - 1L) * step)
                .toLocalDateTime();
        IntFunction<Integer> byClock = k -> local.apply(k).toLocalTime().toSecondOfDay() / 60 / step + 1;
        for (String text : List.of(
                "date,period,a" + each(periods, k -> "|" + day + "," + k + "," + k),
                "date,period,a" + each(periods, k -> "|" + day + "," + byClock.apply(k) + "," + k),
                "date" + each(1500 / step, k -> "," + k) + "|" + day + each(periods, k -> "," + k),
                "time,a" + each(periods, k -> "|" + local.apply(k) + "," + k),
                "time,a" + each(periods, k -> "|" + local.apply(periods + 1 - k) + "," + (periods + 1 - k)),
                "time ending,a" + each(periods, k -> "|" + local.apply(k + 1) + "," + k),
                "time ending,a" + each(periods, k -> "|" + local.apply(k).plusMinutes(step) + "," + k))) {
            Sample sample = Sample.of(folder, text).clock(MADRID);
            assertThat(sample.values()).as(text).containsExactly(counting(periods));
            assertThat(sample.start()).isEqualTo(day + "T00:00" + offset);
            assertThat(sample.read().step()).isEqualTo(step);
        }
    }

    @ParameterizedTest
    @CsvSource({"2024-03-31, there is no period 24", "2024-10-27, lacks 1 period"})
    void aFileWithoutDaylightSavingNeedsAFixedOffset(String day, String fault) throws IOException, BadInputException {
        Sample sample = Sample.of(
                folder,
                "date,hour,a"
                        + each(
                                48,
                                k -> "|" + LocalDate.parse(day).plusDays((k - 1) / 24) + "," + ((k - 1) % 24 + 1) + ","
                                        + k));
        assertThat(sample.clock(MADRID).errors()).contains(fault, "fixed offset");
        assertThat(sample.clock("+01:00").values()).containsExactly(counting(48));
        assertThat(sample.start()).isEqualTo(day + "T00:00+01:00");
    }

    @Test
    void aTimeThatTheClockSkipsIsAnError() throws IOException {
        assertThat(Sample.of(folder, "time,a|2024-03-31 01:00,1|2024-03-31 02:00,2|2024-03-31 03:00,3")
                        .clock(MADRID)
                        .errors())
                .contains(":3:1: error: the clock Europe/Madrid skips '2024-03-31 02:00'");
    }

    @Test
    void aLongDayNeedsItsZone() throws IOException {
        assertThat(Sample.of(folder, "date,hour,a" + each(25, k -> "|2024-10-27," + k + ",0"))
                        .errors())
                .contains(":26:1: error: there is no period 25", "set clock");
    }

    @Test
    void aDayThatRunsFromOneToTwentyFourGivesTheEndsOfItsHours() throws IOException, BadInputException {
        Sample sample = Sample.of(folder, "time,a" + each(24, k -> "|2024-07-01 " + k + ":00," + k));
        assertThat(sample.start()).isEqualTo("2024-07-01T00:00Z");
        assertThat(sample.values()).containsExactly(counting(24));
        assertThat(sample.notes()).contains("the end of its period");
    }

    @Test
    void anOffsetInTheFileOutranksTheClock() throws IOException, BadInputException {
        for (String text : List.of(
                "time,a|2024-07-01T00:00Z,1|2024-07-01T01:00Z,2",
                "Time (UTC),a|2024-07-01 00:00,1|2024-07-01 01:00,2")) {
            assertThat(Sample.of(folder, text).clock(MADRID).start()).isEqualTo("2024-07-01T02:00+02:00");
        }
    }

    @Test
    void aChangeOfStepIsNotAGap() throws IOException {
        String numbered =
                "date,period,a" + each(24, k -> "|2025-09-30," + k + ",1") + each(96, k -> "|2025-10-01," + k + ",1");
        assertThat(Sample.of(folder, numbered).fill(FillRule.LINEAR).errors()).contains("[series-");
        assertThat(Sample.of(folder, numbered + each(96, k -> "|2025-10-02," + k + ",1"))
                        .fill(FillRule.LINEAR)
                        .errors())
                .contains("a series has one step");
        assertThat(Sample.of(folder, "time,a" + each(5, k -> "|2025-10-01 " + k + ":00,1") + "|2025-10-01 5:15,1")
                        .errors())
                .contains(":7:1: error: 2025-10-01T05:15Z does not fit the periods of 60 minutes");
    }
}
