package org.gridclear.io;

import org.gridclear.model.source.Finding;
import org.gridclear.model.source.Position;
import org.gridclear.model.source.Severity;

/** Something that an import drops or assumes. It is reported once, with the number of places it concerns. */
public record Remark(Severity severity, String code, String message) {
    public static Remark note(String code, String message) {
        return new Remark(Severity.NOTE, code, message);
    }

    /** For something that happens once. */
    public Finding at(Position position) {
        return new Finding(position, severity, message, code);
    }

    public static Remark warning(String code, String message) {
        return new Remark(Severity.WARNING, code, message);
    }
}
