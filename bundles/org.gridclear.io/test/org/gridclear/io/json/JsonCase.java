package org.gridclear.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.gridclear.io.Imported;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Finding;
import org.gridclear.model.source.SourceText;

/** The text of an instance, with single quotes for double ones. */
record JsonCase(String text) {
    JsonCase with(String old, String replacement) {
        assertThat(text).containsOnlyOnce(old);
        return new JsonCase(text.replace(old, replacement));
    }

    Imported read() throws BadInputException {
        return new Imported(
                JsonImporter.read(new SourceText("case.json", text.replace('\'', '"')), Imported.library()));
    }

    /** The only error. */
    String error() {
        List<Finding> errors = assertThrows(BadInputException.class, this::read).findings();
        assertThat(errors).hasSize(1);
        return errors.get(0).toString().replace('"', '\'');
    }
}
