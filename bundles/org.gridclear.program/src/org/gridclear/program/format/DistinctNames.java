package org.gridclear.program.format;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Hands out each name once. Whoever asks for it again gets it with a number, as in {@code north~2}. */
final class DistinctNames {
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastNumbers = new HashMap<>();

    String claim(String wanted) {
        String name = wanted;
        while (!taken.add(name)) {
            name = wanted + "~" + (lastNumbers.merge(wanted, 1, Integer::sum) + 1);
        }
        return name;
    }
}
