package org.gridclear.io.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Finding;
import org.gridclear.model.source.Position;

/** Collects the errors of one reading: the first few of each kind, and a count of the rest. */
final class Problems {
    private static final int SHOWN = 5;

    private final String file;
    private final List<Finding> shown = new ArrayList<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private final Map<String, Integer> firstHidden = new LinkedHashMap<>();

    Problems(String file) {
        this.file = file;
    }

    void add(int line, String message, String code) {
        if (counts.merge(code, 1, Integer::sum) <= SHOWN) {
            shown.add(Finding.error(new Position(file, line, 1), message, code));
        } else {
            firstHidden.putIfAbsent(code, line);
        }
    }

    void throwIfAny() throws BadInputException {
        if (shown.isEmpty()) {
            return;
        }
        List<Finding> all = new ArrayList<>(shown);
        firstHidden.forEach((code, line) -> {
            int count = counts.getOrDefault(code, 0);
            all.add(Finding.error(
                    new Position(file, line, 1),
                    (count - SHOWN) + " more of this kind, the next here; " + count + " in all",
                    code));
        });
        throw new BadInputException(all);
    }

    /** A cell as a message quotes it. */
    static String quote(String cell) {
        String line = cell.replace('\n', ' ');
        return "'" + (line.length() > 40 ? line.substring(0, 40) + "..." : line) + "'";
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
