package org.gridclear.benchmark;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The benchmark's checks can fail. */
class AgreementTest {
    private static final String NORTH = "dayAhead,,1,north,30\n";

    @TempDir
    Path scratch;

    private Answer answer(double cost, double gap, String prices, double power, String audit)
            throws IOException, Failure {
        Path folder = Files.createTempDirectory(scratch, "results");
        Files.writeString(folder.resolve("summary.json"), """
                {"runs": [{"status": "optimal", "cost": %s, "gap": %s, "audit": "%s", "metrics": {},
                  "seconds": {"solve": 1}}]}""".formatted(cost, gap, audit));
        Files.writeString(folder.resolve("prices.csv"), "stage,scenario,period,bus,price\n" + prices);
        Files.writeString(
                folder.resolve("dispatch.csv"), "stage,scenario,period,participant,power\ndayAhead,,1,G," + power);
        return Answer.in(folder);
    }

    private Answer priced(String prices) throws IOException, Failure {
        return answer(100, 0, prices, 5, "passed");
    }

    private Answer costing(double cost, double gap) throws IOException, Failure {
        return answer(cost, gap, NORTH, 5, "passed");
    }

    @Test
    void exactAnswersMayDifferByRoundingAlone() {
        Agreement exact = Agreement.EXACT;
        assertThatCode(() -> exact.check(priced(NORTH), priced("dayAhead,,1,north,30.00001\n")))
                .doesNotThrowAnyException();
        for (String other :
                new String[] {"dayAhead,,1,north,30.01\n", "dayAhead,,1,north,\n", "dayAhead,,1,south,30\n", ""}) {
            assertThatThrownBy(() -> exact.check(priced(NORTH), priced(other)))
                    .hasMessage("prices.csv differs at line 2");
        }
        assertThatThrownBy(() -> exact.check(priced(NORTH), priced(NORTH + NORTH)))
                .hasMessage("prices.csv differs in length");
        assertThatThrownBy(() -> exact.check(priced(NORTH), answer(100, 0, NORTH, 6, "passed")))
                .hasMessage("dispatch.csv differs at line 2");
        assertThatThrownBy(() -> exact.check(costing(100, 0), costing(100.01, 0)))
                .hasMessage("the costs are 100.0 and 100.01");
    }

    @Test
    void identicalAnswersMayNotDifferAtAll() {
        assertThatCode(() -> Agreement.IDENTICAL.check(priced(NORTH), priced(NORTH)))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> Agreement.IDENTICAL.check(priced(NORTH), priced("dayAhead,,1,north,30.00001\n")))
                .hasMessage("prices.csv differs");
    }

    @Test
    void noSearchMayEndBelowTheBoundOfTheOther() {
        assertThatCode(() -> Agreement.WITHIN_GAPS.check(costing(200, 0.01), costing(199, 0)))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> Agreement.WITHIN_GAPS.check(costing(200, 0.01), costing(197, 0.05)))
                .hasMessage("one search found 197.0, and the other has proven 198.0");
        assertThatThrownBy(() -> Agreement.WITHIN_GAPS.check(costing(197, 0.05), costing(200, 0.01)))
                .isInstanceOf(Failure.class);
    }

    @Test
    void aFailedAuditIsNoAnswer() {
        assertThatThrownBy(() -> answer(100, 0, NORTH, 5, "failed")).hasMessage("a run did not pass its audit");
    }
}
