package org.gridclear.api;

import java.io.IOException;
import java.nio.file.Path;
import org.gridclear.model.source.BadInputException;

/** Clears small models over time, on one solver. */
record Snippet(Path folder, String solver) {
    /** The study may hold further declarations after a closing brace. */
    Path file(String elements, String study) throws IOException {
        return Inputs.snippet(folder, "system S {\n" + elements + "\n}\nstudy T { clear S  gap 0  " + study + " }");
    }

    Figures clear(String elements, String study) throws IOException, BadInputException {
        return Figures.of(file(elements, study), solver);
    }

    /** Under a design with these stages and rules. */
    Figures under(String elements, String design) throws IOException, BadInputException {
        return clear(elements, "with M }\nmarket M { " + design);
    }

    Figures commit(String elements) throws IOException, BadInputException {
        return clear(elements, "with Commitment");
    }
}
