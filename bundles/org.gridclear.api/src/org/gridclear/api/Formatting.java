package org.gridclear.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gridclear.dsl.MarketFormatter;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.SourceText;

/** Lays out .market files in the one standard way. Every word and comment stays. */
public final class Formatting {
    private Formatting() {}

    public static boolean isFormatted(Path file) throws BadInputException {
        SourceText source = SourceText.read(file);
        return MarketFormatter.format(source).equals(source.text());
    }

    /** Rewrites a file, as UTF-8, unless it is formatted already. Returns whether it did. */
    public static boolean format(Path file) throws BadInputException, IOException {
        SourceText source = SourceText.read(file);
        String formatted = MarketFormatter.format(source);
        if (formatted.equals(source.text())) {
            return false;
        }
        if (file.toString().endsWith(".gz")) {
            throw new IOException("cannot format " + file + ": unpack it first");
        }
        if (!Files.isWritable(file)) {
            throw new IOException("cannot write " + file + ": it is read-only");
        }
        try (Drafts drafts = new Drafts()) {
            drafts.write(file.toRealPath(), out -> out.write(formatted));
            drafts.moveIn();
        }
        return true;
    }
}
