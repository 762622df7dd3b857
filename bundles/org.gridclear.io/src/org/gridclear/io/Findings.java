package org.gridclear.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Finding;
import org.gridclear.model.source.Position;

/** Gathers what an import finds, so that a fault on every row of a large case still makes a short list. */
public final class Findings {
    private static final int MOST_ERRORS_OF_A_KIND = 10;

    private record Tally(Position first, String noun, int count) {}

    /** A part of an import that can fail by itself. */
    public interface Step {
        void run() throws BadInputException;
    }

    private final List<Finding> listed = new ArrayList<>();
    private final Set<Finding> seen = new HashSet<>();
    private final Map<String, Integer> errorCounts = new HashMap<>();
    private final Map<String, Position> firstUnlisted = new LinkedHashMap<>();
    private final Map<Remark, Tally> tallies = new LinkedHashMap<>();

    public void add(Finding finding) {
        // A missing column or a faulty file shows again with each row that needs it.
        if (!seen.add(finding)) {
            return;
        }
        int count = finding.isError() ? errorCounts.merge(finding.code(), 1, Integer::sum) : 0;
        if (count <= MOST_ERRORS_OF_A_KIND) {
            listed.add(finding);
        } else {
            firstUnlisted.putIfAbsent(finding.code(), finding.position());
        }
    }

    public void add(BadInputException fault) {
        fault.findings().forEach(this::add);
    }

    /** Runs a step and keeps its fault, so that one import can report several. */
    public void attempt(Step step) {
        try {
            step.run();
        } catch (BadInputException e) {
            add(e);
        }
    }

    /** Counts one more row, unit or whatever else the noun names, that a remark holds for. */
    public void count(Remark remark, Position position, String noun) {
        Tally tally = tallies.getOrDefault(remark, new Tally(position, noun, 0));
        tallies.put(remark, new Tally(tally.first(), tally.noun(), tally.count() + 1));
    }

    public void throwIfErrors() throws BadInputException {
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
    public List<Finding> remarks() {
        List<Finding> all = new ArrayList<>(listed);
        for (Map.Entry<Remark, Tally> entry : tallies.entrySet()) {
            Remark remark = entry.getKey();
            Tally tally = entry.getValue();
            String count =
                    " (" + tally.count() + " " + tally.noun() + (tally.count() == 1 ? ")" : "s, the first here)");
            all.add(new Finding(tally.first(), remark.severity(), remark.message() + count, remark.code()));
        }
        return List.copyOf(all);
    }
}
