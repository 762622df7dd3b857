package org.gridclear.model.source;

import java.util.List;
import java.util.stream.Collectors;

/** An input cannot be used. The findings say where and why. */
public final class BadInputException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient List<Finding> findings;

    public BadInputException(List<Finding> findings) {
        super(findings.stream().map(Finding::toString).collect(Collectors.joining("\n")));
        this.findings = List.copyOf(findings);
    }

    public BadInputException(Position position, String message, String code) {
        this(List.of(Finding.error(position, message, code)));
    }

    public List<Finding> findings() {
        return findings;
    }
}
