package org.gridclear.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.DcLink;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.Figure;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Status;
import org.gridclear.model.market.Verdict;
import org.gridclear.model.results.Column;

/** What every form of output says of a run in the same way. */
final class Runs {
    static final String SHEDDING = "shedding";

    private Runs() {}

    static boolean hasSolution(Run run) {
        return run.isSetCost() && (run.getStatus() == Status.OPTIMAL || run.getStatus() == Status.FEASIBLE);
    }

    /** Whether its prices, schedules and payments may be shown. */
    static boolean isUsable(Run run) {
        return hasSolution(run) && run.getAudit() != Verdict.FAILED;
    }

    /** As in {@code a=1;b=2}. */
    static String parameters(Run run) {
        StringJoiner text = new StringJoiner(";");
        for (Figure parameter : run.getParameters()) {
            text.add(parameter.getName() + "=" + Numbers.given(parameter.getValue()));
        }
        return text.toString();
    }

    /** NaN if the run has no such metric. */
    static double metric(Run run, String name) {
        for (Figure metric : run.getMetrics()) {
            if (metric.getName().equals(name)) {
                return metric.getValue();
            }
        }
        return Double.NaN;
    }

    /** The expected cost of a stage, or of {@link #SHEDDING}; NaN if there is none to show. */
    static double costOf(Run run, String part) {
        return isUsable(run) ? metric(run, part + "Cost") : Double.NaN;
    }

    /** The parts of the cost of any of these runs: their stages, then shedding. */
    static List<String> costParts(List<Run> runs) {
        Set<String> parts = new LinkedHashSet<>();
        for (Run run : runs) {
            if (isUsable(run)) {
                run.getStages().forEach(stage -> parts.add(stage.getStage().getName()));
            }
        }
        if (!parts.isEmpty()) {
            parts.add(SHEDDING);
        }
        return List.copyOf(parts);
    }

    /** The price of the first stage, or its lowest and highest with the given text between them. */
    static String firstPrice(Run run, String between) {
        if (!isUsable(run) || run.getStages().isEmpty()) {
            return "";
        }
        DoubleSummaryStatistics prices = new DoubleSummaryStatistics();
        run.getStages().get(0).getBuses().forEach(bus -> collect(bus.getPrice(), prices));
        return prices.getCount() == 0 ? "none" : range(prices, between);
    }

    /** Adds the values that a column has. */
    static void collect(@Nullable Column column, DoubleSummaryStatistics values) {
        for (int s = 0; column != null && s < column.size(); s++) {
            if (!Double.isNaN(column.get(s))) {
                values.accept(column.get(s));
            }
        }
    }

    static String range(DoubleSummaryStatistics values, String between) {
        String lowest = Numbers.fixed(values.getMin());
        String highest = Numbers.fixed(values.getMax());
        return lowest.equals(highest) ? lowest : lowest + between + highest;
    }

    /** NaN if the column is absent. */
    static double value(@Nullable Column column, int scenario) {
        return column == null ? Double.NaN : column.get(scenario);
    }

    /** The word that the language has for an element. */
    static String kind(Element element) {
        return element instanceof DcLink ? "link" : element.eClass().getName().toLowerCase(Locale.ROOT);
    }

    /** Why the run has no solution, or what the auditor objects to. */
    static List<String> remarks(Run run) {
        List<String> remarks = new ArrayList<>();
        if (run.getMessage() != null && !run.getMessage().isBlank()) {
            remarks.add(run.getMessage());
        }
        remarks.addAll(run.getObjections());
        return remarks;
    }
}
