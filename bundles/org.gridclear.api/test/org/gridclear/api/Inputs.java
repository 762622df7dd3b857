package org.gridclear.api;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The models that tests run: examples, public data and snippets. */
final class Inputs {
    static final Path ROOT = Path.of(System.getProperty("gridclear.root"));

    private Inputs() {}

    static Path example(String name) {
        return ROOT.resolve("examples").resolve(name);
    }

    /** Skips the test without public data. */
    static Path data(String path) {
        String folder = System.getenv("GRIDCLEAR_TEST_DATA");
        assumeTrue(folder != null && !folder.isEmpty(), "GRIDCLEAR_TEST_DATA does not name the folder of public data");
        return Path.of(folder, path);
    }

    /** The rows of a plain table of public data, without its header. */
    static List<String[]> table(String path) throws IOException {
        return Files.readAllLines(data(path)).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
    }

    static Path snippet(Path folder, String text) throws IOException {
        return Files.writeString(
                Files.createTempFile(folder, "snippet", ".market"), "import \"gridclear:designs\"\n" + text);
    }

    /** One system, cleared once under the library's nodal design. */
    static Path nodal(Path folder, String elements) throws IOException {
        return snippet(folder, "system S {\n" + elements + "\n}\nstudy T { clear S with Nodal }");
    }
}
