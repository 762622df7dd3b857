package org.gridclear.osgi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.gridclear.api.Diagram;
import org.gridclear.api.Model;
import org.gridclear.api.RunOptions;
import org.gridclear.api.Runner;
import org.gridclear.model.market.Results;
import org.gridclear.model.market.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.FrameworkUtil;

/** The bundles resolve under OSGi, and find their resources and native libraries there. */
class BundlesTest {
    @Test
    void bothBackEndsClearAndReport(@TempDir Path folder) throws Exception {
        assertNotNull(FrameworkUtil.getBundle(Model.class));
        Model model = Model.read(Path.of(System.getProperty("gridclear.root"), "examples", "two-bus"));
        for (String solver : new String[] {"highs", "clp"}) {
            model.writeResults(new Runner(new RunOptions().solver(solver)).run(model), folder);
            Results results = model.readResults(folder);
            assertEquals(3720, results.getRuns().get(0).getCost(), 1e-6);
            assertEquals(Verdict.PASSED, results.getRuns().get(1).getAudit());
        }
    }

    @Test
    void theLayoutFindsItsAlgorithms(@TempDir Path folder) throws Exception {
        Model model = Model.read(Path.of(System.getProperty("gridclear.root"), "examples", "two-bus"));
        new Diagram(model).writeSvg(folder.resolve("two-bus.svg"));
        assertTrue(Files.readString(folder.resolve("two-bus.svg")).contains(">north<"));
    }
}
