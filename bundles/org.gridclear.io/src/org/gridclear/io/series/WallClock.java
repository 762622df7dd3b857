package org.gridclear.io.series;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns local times into instants, on a clock that may skip an hour or pass it twice. */
final class WallClock {
    static final int DAY = 1440;
    static final long SKIPPED = Long.MIN_VALUE;

    private final ZoneId zone;

    WallClock(ZoneId zone) {
        this.zone = zone;
    }

    long startOf(long day) {
        return LocalDate.ofEpochDay(day).atStartOfDay(zone).toEpochSecond() / 60;
    }

    int minutesIn(long day) {
        return (int) (startOf(day + 1) - startOf(day));
    }

    /**
     * Takes local minutes since 1970, in the order of the file, which may run backwards. A time that the clock passes
     * twice is its first passing, unless it has been seen before or the second passing has begun.
     */
    long[] instants(long[] local) {
        Map<Long, Integer> passings = new HashMap<>();
        Set<Long> seen = new HashSet<>();
        List<List<ZoneOffset>> offsets = new ArrayList<>(local.length);
        for (long time : local) {
            List<ZoneOffset> valid =
                    zone.getRules().getValidOffsets(LocalDateTime.ofEpochSecond(60 * time, 0, ZoneOffset.UTC));
            offsets.add(valid);
            if (valid.size() > 1) {
                passings.merge(time, 1, Integer::sum);
            }
        }
        long[] instants = new long[local.length];
        boolean backwards = local.length > 0 && local[0] > local[local.length - 1];
        long previous = SKIPPED;
        for (int n = 0; n < local.length; n++) {
            int k = backwards ? local.length - 1 - n : n;
            List<ZoneOffset> valid = offsets.get(k);
            instants[k] = valid.isEmpty() ? SKIPPED : local[k] - valid.get(0).getTotalSeconds() / 60;
            if (valid.size() > 1) {
                long second = local[k] - valid.get(1).getTotalSeconds() / 60;
                boolean once = passings.getOrDefault(local[k], 0) == 1;
                if (once ? instants[k] < previous && previous < second : !seen.add(local[k])) {
                    instants[k] = second;
                }
            }
            previous = instants[k];
        }
        return instants;
    }

    String skips(String time) {
        return "the clock " + zone + " skips " + time + " when it goes forward; if the file has no daylight saving,"
                + " set clock to a fixed offset, such as +01:00";
    }

    @Override
    public String toString() {
        return zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId();
    }
}
