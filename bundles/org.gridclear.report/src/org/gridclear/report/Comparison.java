package org.gridclear.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.gridclear.model.market.Figure;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Verdict;
import org.gridclear.report.PageTable.Cell;
import org.gridclear.report.PageTable.Row;

/** The designs of one study at one parameter point, side by side. */
final class Comparison {
    /** The headings of the metrics that every run has. Any other metric goes by its own name. */
    private static final Map<String, String> HEADINGS = Map.of(
            "shedEnergy", "Load shed, MWh",
            "curtailedEnergy", "Renewables curtailed, MWh",
            "loadPayment", "Paid by loads",
            "producerRevenue", "Revenue of producers",
            "producerProfit", "Profit of producers",
            "congestionRent", "Congestion rent");

    private final List<Run> runs;
    private final List<Row> rows = new ArrayList<>();

    private Comparison(List<Run> runs) {
        this.runs = runs;
    }

    static PageTable of(List<Run> runs) {
        List<Cell> head = new ArrayList<>(List.of(Cell.words("")));
        runs.forEach(run -> head.add(new Cell(run.getMarket().getName(), "")));
        Comparison comparison = new Comparison(runs);
        comparison.fill();
        Run first = runs.get(0);
        return new PageTable(first.getStudy().getName(), ReportPage.point(first), head, comparison.rows, "");
    }

    private void fill() {
        List<Run> usable = runs.stream().filter(Runs::isUsable).toList();
        add("Total cost", "total", run -> Cell.number(Runs.isUsable(run) ? run.getCost() : Double.NaN));
        Set<String> shown = new HashSet<>();
        for (String part : Runs.costParts(runs)) {
            add(part, "part", run -> Cell.number(Runs.costOf(run, part)));
            shown.add(part + "Cost");
        }
        if (usable.size() > 1) {
            Run cheapest = Collections.min(usable, Comparator.comparingDouble(Run::getCost));
            add("Above the cheapest", "", run -> excess(run, cheapest));
        }
        add("Price in the first stage", "", run -> Cell.figure(Runs.firstPrice(run, " to ")));
        for (Run source : usable) {
            for (Figure metric : source.getMetrics()) {
                String name = metric.getName();
                if (shown.add(name)) {
                    add(
                            HEADINGS.getOrDefault(name, name),
                            "",
                            run -> Cell.number(Runs.isUsable(run) ? Runs.metric(run, name) : Double.NaN));
                }
            }
        }
        add("Status", "", run -> new Cell(run.getStatus().getLiteral(), Runs.hasSolution(run) ? "" : "bad"));
        add("Audit", "", run -> new Cell(run.getAudit().getLiteral(), run.getAudit() == Verdict.FAILED ? "bad" : ""));
    }

    private static Cell excess(Run run, Run cheapest) {
        if (!Runs.isUsable(run)) {
            return Cell.figure("");
        }
        double excess = run.getCost() - cheapest.getCost();
        String text = Numbers.fixed(excess);
        if (text.equals(Numbers.fixed(0))) {
            return new Cell("cheapest", "good");
        }
        boolean withinGap = excess <= run.getGap() * Math.abs(run.getCost());
        return Cell.figure("+" + text + (withinGap ? " (within the solver's gap)" : ""));
    }

    private void add(String name, String style, Function<Run, Cell> cell) {
        rows.add(new Row(name, style, runs.stream().map(cell).toList()));
    }
}
