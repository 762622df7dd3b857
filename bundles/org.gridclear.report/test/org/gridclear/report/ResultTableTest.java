package org.gridclear.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Status;
import org.gridclear.model.market.Verdict;
import org.gridclear.model.results.Column;
import org.junit.jupiter.api.Test;

/** The table that a run prints. */
class ResultTableTest {
    private final TwoBus model = new TwoBus();

    @Test
    void runsLineUpWithTheirRemarksBelow() {
        model.run("Conventional");
        model.run("Congested")
                .getCycles()
                .get(0)
                .getStages()
                .get(0)
                .getBuses()
                .get(1)
                .setPrice(Column.of(-4.5));
        model.unsolved("Tight", Status.INFEASIBLE).setMessage("demand exceeds supply by 5 MW");
        Run doubtful = model.run("Doubtful");
        doubtful.setAudit(Verdict.FAILED);
        doubtful.getObjections().add("bus north is out of balance");

        assertThat(ResultTable.of(model.results)).isEqualTo("""
                study    market        status         cost  dayAhead  balancing  shedding         price  audit
                Compare  Conventional  optimal     3720.00   3080.00     320.00    320.00         30.00  passed
                Compare  Congested     optimal     3720.00   3080.00     320.00    320.00  -4.50..30.00  passed
                Compare  Tight         infeasible        -         -          -         -             -  skipped
                  demand exceeds supply by 5 MW
                Compare  Doubtful      optimal     3720.00         -          -         -             -  failed
                  bus north is out of balance
                """);
    }

    @Test
    void aLongRunShowsItsMeanPriceAndWhatElseItHas() {
        Run run = new TwoCycles(model).run;
        run.getMetrics().add(TwoBus.figure("penaltyCost", 0));
        assertThat(ResultTable.of(model.results)).isEqualTo("""
                study    market   status     cost   ahead   live  shedding  uplift  price  audit
                Compare  Rolling  optimal  900.00  850.00  50.00      0.00   70.00  32.50  passed
                """);

        run.getMetrics().get(run.getMetrics().size() - 1).setValue(3);
        run.setGap(2e-6);
        run.getNotes().add("a ramp limit gave way");
        assertThat(ResultTable.of(model.results)).isEqualTo("""
                study    market   status     cost   ahead   live  shedding  penalty  uplift  price     gap  audit
                Compare  Rolling  optimal  900.00  850.00  50.00      0.00     3.00   70.00  32.50  <0.01%  passed
                  a ramp limit gave way
                """);
    }

    @Test
    void noPriceIsNotZero() {
        model.run("Idle")
                .getCycles()
                .get(0)
                .getStages()
                .get(0)
                .getBuses()
                .forEach(bus -> bus.setPrice(Column.of(Double.NaN)));

        assertThat(ResultTable.of(model.results)).endsWith("  none  passed\n");
    }

    @Test
    void parametersGetAColumn() {
        model.run("M").getParameters().addAll(List.of(TwoBus.figure("a", 1), TwoBus.figure("b", 0.1 + 0.2)));

        assertThat(ResultTable.of(model.results)).contains("market  parameters  status", "M       a=1;b=0.3   optimal");
    }

    @Test
    void aWideStudyStillFitsATerminal() {
        model.study.setName("A study with a very long name indeed");
        Run run = model.run("A market with a very long name, variant 2");
        run.getParameters().addAll(List.of(TwoBus.figure("penetration", 0.38), TwoBus.figure("nudge", 1e-10)));
        run.setMessage("word ".repeat(60));

        String table = ResultTable.of(model.results);

        assertThat(table.lines()).allMatch(line -> line.length() <= 100);
        assertThat(table)
                .contains(
                        "variant 2",
                        "with penetration=0.38; nudge=0.0000000001:\n",
                        "  dayAhead 3080.00, balancing 320.00, shedding 320.00\n");
    }
}
