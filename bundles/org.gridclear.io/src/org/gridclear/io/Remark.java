package org.gridclear.io;

import org.gridclear.model.source.Severity;

/** Something that an import drops or assumes. It is reported once, with the number of places it concerns. */
public record Remark(Severity severity, String code, String message) {
    public static Remark note(String code, String message) {
        return new Remark(Severity.NOTE, code, message);
    }

    public static Remark warning(String code, String message) {
        return new Remark(Severity.WARNING, code, message);
    }
}
