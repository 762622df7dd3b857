package org.gridclear.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The options that decide what is solved again, and in which pieces. */
class RunAgainTest {
    private final Path model;
    private final Path folder;

    RunAgainTest(@TempDir Path top) throws IOException {
        folder = top.resolve("results");
        model = Files.writeString(top.resolve("town.market"), """
                import "gridclear:nodal"
                system S { lostLoad 99  spill 9  bus a  generator g at a { offer 90 MW at 10 }  load d at a { demand 5 MW } }
                market Daily extends Nodal { stage dispatch { every 24 h } }
                study T { clear S with Daily  step 24 h  for 4 days }
                """);
    }

    @Test
    void aStoredRunIsTakenUnlessAFreshOneIsAskedFor() {
        Invocation first = Invocation.of("run", model, "--out", folder).exits(0);
        Invocation again = Invocation.of("run", model, "--out", folder).exits(0);
        assertThat(again.out()).isEqualTo(first.out()).contains("4800.00");
        assertThat(again.err()).contains("Reusing T Daily").doesNotContain("Clearing");
        assertThat(Invocation.of("run", model, "--out", folder, "--fresh")
                        .exits(0)
                        .err())
                .contains("Clearing T Daily")
                .doesNotContain("Reusing");
    }

    @Test
    void aRunIsSplitOnlyOnRequest() {
        assertThat(Invocation.of("run", model).exits(0).out()).doesNotContain("split");
        assertThat(Invocation.of("run", model, "--span-days", 3, "--overlap-days", 2)
                        .exits(0)
                        .out())
                .contains("4800.00", "split into 2 spans of 3 days that overlap by 2 days");
        assertThat(Invocation.of("run", model, "--span-days", 4).exits(0).err()).contains("T Daily is not split");
        Invocation.of("run", model, "--span-days", 2, "--overlap-days", 0).exits(2);
        assertThat(Invocation.of("run", model, "--span-days", 2, "--market", "Nodal")
                        .exits(1)
                        .err())
                .contains("town.market:4:", "[cannot-split]");
    }
}
