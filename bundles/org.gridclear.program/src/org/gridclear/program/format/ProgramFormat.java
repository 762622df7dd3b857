package org.gridclear.program.format;

import java.io.IOException;
import java.io.Writer;
import org.gridclear.program.Program;

/** A form in which a program can be written. */
public enum ProgramFormat {
    /** The CPLEX LP format. */
    LP,
    /** Free MPS. */
    MPS,
    /** A class that solves the program with OR-Tools alone. */
    JAVA,
    /** A page of the equations. */
    HTML;

    /**
     * A name that every file system takes. Two programs get different ones, also where case is ignored, if their names
     * differ in more than case, spaces and punctuation.
     */
    public String fileName(Program program) {
        return switch (this) {
            case LP -> FileNames.stem(program.name()) + ".lp";
            case MPS -> FileNames.stem(program.name()) + ".mps";
            case JAVA -> FileNames.className(program.name()) + ".java";
            case HTML -> FileNames.stem(program.name()) + ".html";
        };
    }

    /** Writes ASCII, except for HTML, which is to be stored as UTF-8. The writer is flushed and left open. */
    public void write(Program program, Writer out) throws IOException {
        switch (this) {
            case LP -> LpFile.write(program, out);
            case MPS -> MpsFile.write(program, out);
            case JAVA -> JavaSource.write(program, out);
            case HTML -> EquationPage.write(program, out);
        }
        out.flush();
    }
}
