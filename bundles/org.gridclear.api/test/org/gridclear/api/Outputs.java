package org.gridclear.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gridclear.model.market.Results;
import org.gridclear.model.market.Run;
import org.gridclear.model.source.BadInputException;

/** A model that was run into a folder as the command does it, with the lines of progress. */
record Outputs(Path folder, Results results, List<String> progress) {
    static Outputs of(Model model, RunOptions options, Path folder) throws IOException, BadInputException {
        List<String> progress = new ArrayList<>();
        Results results = new Runner(options.keepCyclesIn(folder).explained().progress(progress::add)).run(model);
        model.writeResults(results, folder);
        return new Outputs(folder, results, progress);
    }

    /** The names of the runs and spans that were solved. */
    List<String> solved() {
        return progress.stream()
                .filter(line -> line.matches("(Clearing|Bidding) .*"))
                .map(line -> line.replaceAll("^\\w+ | \\(.*", ""))
                .toList();
    }

    List<Double> costs() {
        return results.getRuns().stream()
                .map(run -> Math.rint(100 * run.getCost()) / 100)
                .toList();
    }

    Run run() {
        return results.getRuns().get(0);
    }

    String text(String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }

    /** In all files of text, and but for wall times. */
    void areAs(Outputs other) throws IOException {
        try (Stream<Path> files = Files.list(other.folder)) {
            for (String name : files.map(file -> file.getFileName().toString())
                    .filter(name -> name.matches(".*\\.(csv|json|xmi|html)"))
                    .toList()) {
                assertThat(timeless(text(name))).as(name).isEqualTo(timeless(other.text(name)));
            }
        }
    }

    private static String timeless(String text) {
        return text.replaceAll("\"seconds\": \\{[^}]*}| *<seconds .*\n", "");
    }
}
