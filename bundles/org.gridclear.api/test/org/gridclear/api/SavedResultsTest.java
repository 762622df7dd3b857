package org.gridclear.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridclear.api.Figures.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridclear.model.market.DcModel;
import org.gridclear.model.market.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Results that were saved find their elements again, whatever has happened to the text. */
class SavedResultsTest {
    private static final List<String> ELEMENTS = List.of(
            "bus a",
            "bus b",
            "line l from a to b { reactance 0.1  limit 40 MW }",
            "generator cheap at a { offer 500 MW at 10 }",
            "generator dear at b { offer 500 MW at 30 }",
            "load town at b { demand 100 MW }");

    @TempDir
    Path folder;

    private Model model(List<String> elements) throws Exception {
        return Model.read(Inputs.nodal(folder, String.join("\n", elements)));
    }

    @Test
    void afterABusIsInsertedAndTheFileReordered() throws Exception {
        Model original = model(ELEMENTS);
        original.writeResults(new Runner(new RunOptions()).run(original), folder.resolve("out"));
        Model same = model(ELEMENTS);
        assertThat(same.readResults(folder.resolve("out")).getFingerprint()).isEqualTo(same.fingerprint());

        List<String> edited = new ArrayList<>(ELEMENTS);
        Collections.reverse(edited);
        edited.add(0, "bus inserted");
        Model changed = model(edited);
        Results loaded = changed.readResults(folder.resolve("out"));
        Figures run = new Figures(loaded.getRuns().get(0));
        check(run.prices("a", "b"), 10, 30);
        check(run.powers("cheap", "dear"), 40, 60);
        assertThat(EcoreUtil.getRootContainer(run.bus(0, "a").getBus())).isSameAs(changed.root());
        assertThat(loaded.getFingerprint()).isNotEqualTo(changed.fingerprint());
    }

    @Test
    void optionsThatChangeTheModelChangeTheFingerprint() throws Exception {
        Path input = Inputs.example("rts24-wind");
        List<String> prints = new ArrayList<>();
        for (ReadOptions options : List.of(
                new ReadOptions(),
                new ReadOptions().set("nudge", "1"),
                new ReadOptions().dcLines(false),
                new ReadOptions().dcModel(DcModel.POWERMODELS))) {
            prints.add(Model.read(input, options).fingerprint());
        }
        assertThat(prints).doesNotHaveDuplicates();
    }
}
