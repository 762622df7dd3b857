package org.gridclear.io.series;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gridclear.model.source.Finding;
import org.gridclear.model.source.Position;
import org.gridclear.model.source.Severity;

/** What was assumed, skipped or mended in one file. Each remark is kept once. */
final class Notes {
    private final String file;
    private final Set<Finding> findings = new LinkedHashSet<>();

    Notes(String file) {
        this.file = file;
    }

    void add(int line, String message, String code) {
        findings.add(new Finding(new Position(file, line, 1), Severity.NOTE, message, code));
    }

    List<Finding> findings() {
        return List.copyOf(findings);
    }
}
