package org.gridclear.model.source;

/**
 * Something to tell the user about an input.
 *
 * @param message the cause, and how to mend it
 * @param code names the rule, and never changes
 */
public record Finding(Position position, Severity severity, String message, String code) {
    public static Finding error(Position position, String message, String code) {
        return new Finding(position, Severity.ERROR, message, code);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    @Override
    public String toString() {
        return position + ": " + severity + ": " + message + " [" + code + "]";
    }
}
