package org.gridclear.model.time;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Ties a study to real time.
 *
 * @param origin the start that the study states, from which inline series and spells count
 * @param dated whether it has dates at all; if not, the origin is zero
 */
public record Calendar(long origin, ZoneId clock, boolean dated) {
    public static final Calendar UNDATED = new Calendar(0, ZoneOffset.UTC, false);

    /** Reads a zone or an offset, UTC if absent. Throws {@link DateTimeException}. */
    public static ZoneId clock(@Nullable String text) {
        return text == null ? ZoneOffset.UTC : ZoneId.of(text);
    }

    /** Reads a date, or a time with or without an offset, in ISO 8601. Throws {@link DateTimeException}. */
    public static long parse(String text, ZoneId clock) {
        String iso = text.strip().replace(' ', 'T');
        if (!iso.contains("T")) {
            return LocalDate.parse(iso).atStartOfDay(clock).toEpochSecond() / 60;
        }
        ZonedDateTime time = ZonedDateTime.parse(iso, DateTimeFormatter.ISO_DATE_TIME.withZone(clock));
        if (time.getSecond() != 0 || time.getNano() != 0) {
            throw new DateTimeException(text + " is not a whole minute");
        }
        return time.toEpochSecond() / 60;
    }

    /** As in 2020-03-01T06:00+01:00. */
    public static String format(long time, ZoneId clock) {
        return OffsetDateTime.ofInstant(Instant.ofEpochSecond(60 * time), clock).toString();
    }

    /** A time as messages give it: its date, or how long after the start it is. */
    public String describe(long time) {
        if (dated) {
            return format(time, clock);
        }
        return "hour " + (Math.floorDiv(time - origin, 60) + 1)
                + (time % 60 == 0 ? "" : ", minute " + Math.floorMod(time, 60));
    }
}
