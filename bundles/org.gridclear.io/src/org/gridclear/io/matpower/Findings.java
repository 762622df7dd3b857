package org.gridclear.io.matpower;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Finding;
import org.gridclear.model.source.Position;

/** Gathers what an import finds, so that a fault on every row of a large case still makes a short list. */
final class Findings {
    private static final int MOST_ERRORS_OF_A_KIND = 10;

    private record Tally(Position first, int rows) {}

    private final List<Finding> listed = new ArrayList<>();
    private final Map<String, Integer> errorCounts = new HashMap<>();
    private final Map<String, Position> firstUnlisted = new LinkedHashMap<>();
    private final Map<Remark, Tally> tallies = new EnumMap<>(Remark.class);

    void add(Finding finding) {
        int count = finding.isError() ? errorCounts.merge(finding.code(), 1, Integer::sum) : 0;
        if (count <= MOST_ERRORS_OF_A_KIND) {
            listed.add(finding);
        } else {
            firstUnlisted.putIfAbsent(finding.code(), finding.position());
        }
    }

    void add(BadInputException fault) {
        fault.findings().forEach(this::add);
    }

    void count(Remark remark, Row row) {
        Tally tally = tallies.getOrDefault(remark, new Tally(row.position(), 0));
        tallies.put(remark, new Tally(tally.first(), tally.rows() + 1));
    }

    void throwIfErrors() throws BadInputException {
        if (errorCounts.isEmpty()) {
            return;
        }
        List<Finding> errors = new ArrayList<>(listed);
        errors.removeIf(finding -> !finding.isError());
        firstUnlisted.forEach((code, position) -> errors.add(Finding.error(
                position,
                "further errors of this kind, from here on: " + (errorCounts.get(code) - MOST_ERRORS_OF_A_KIND),
                code)));
        throw new BadInputException(errors);
    }

    /** The warnings and notes. */
    List<Finding> remarks() {
        List<Finding> all = new ArrayList<>(listed);
        for (Map.Entry<Remark, Tally> entry : tallies.entrySet()) {
            Remark remark = entry.getKey();
            int rows = entry.getValue().rows();
            String count = rows == 1 ? " (1 row)" : " (" + rows + " rows, the first here)";
            all.add(new Finding(entry.getValue().first(), remark.severity, remark.message + count, remark.code));
        }
        return List.copyOf(all);
    }
}
