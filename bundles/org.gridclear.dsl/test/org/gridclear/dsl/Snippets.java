package org.gridclear.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Finding;
import org.gridclear.model.source.Reading;
import org.gridclear.model.source.SourceText;

/** Reads models that tests give as text. */
final class Snippets {
    static final Path ROOT = Path.of(System.getProperty("gridclear.root"));

    private Snippets() {}

    static Reading read(String text) {
        return MarketFiles.read(new SourceText("m.market", text), Path.of(""));
    }

    /** The model of a text that must give no finding. */
    static ModelFile model(String text) {
        Reading reading = read(text);
        assertThat(reading.findings()).as(text).isEmpty();
        return reading.root();
    }

    static List<String> findings(String text) {
        return read(text).findings().stream().map(Finding::toString).toList();
    }

    static String format(String text) throws BadInputException {
        return MarketFormatter.format(new SourceText("m.market", text));
    }

    static List<EObject> contents(EObject root) {
        List<EObject> contents = new ArrayList<>(List.of(root));
        root.eAllContents().forEachRemaining(contents::add);
        return contents;
    }

    static <T> List<T> all(EObject root, Class<T> kind) {
        return contents(root).stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    static <T> T first(EObject root, Class<T> kind) {
        return all(root, kind).get(0);
    }

    /** A text that uses every class, feature and literal of the metamodel, as the printer writes it. */
    static String everything() throws IOException {
        return Files.readString(ROOT.resolve("bundles/org.gridclear.dsl/test/org/gridclear/dsl/everything.market"));
    }
}
