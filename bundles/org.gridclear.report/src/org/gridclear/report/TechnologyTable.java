package org.gridclear.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Statistic;
import org.gridclear.report.PageTable.Cell;
import org.gridclear.report.PageTable.Row;

/** The main statistics of a run by technology. A figure that is zero for all has no column. */
final class TechnologyTable {
    /** A statistic under its heading, multiplied by a factor. */
    private record Field(String name, String heading, double factor) {}

    private TechnologyTable() {}

    static PageTable of(Run run, int mostRows) {
        Map<String, Map<String, Double>> members = new LinkedHashMap<>();
        for (Statistic statistic : run.getStatistics()) {
            if (statistic.getGroup().equals("technology")) {
                members.computeIfAbsent(statistic.getMember(), first -> new HashMap<>())
                        .put(statistic.getName(), statistic.getValue());
            }
        }
        List<Field> fields = fields(run).stream()
                .filter(field -> members.values().stream()
                        .anyMatch(figures -> Math.abs(figures.getOrDefault(field.name(), 0.0)) >= Numbers.NOISE))
                .toList();
        List<Cell> head = new ArrayList<>(List.of(Cell.words("Technology")));
        fields.forEach(field -> head.add(Cell.figure(field.heading())));
        List<Row> rows = new ArrayList<>();
        members.entrySet().stream()
                .limit(mostRows)
                .forEach(member -> rows.add(new Row(
                        member.getKey(),
                        "",
                        fields.stream()
                                .map(field -> Cell.number(
                                        field.factor() * member.getValue().getOrDefault(field.name(), Double.NaN)))
                                .toList())));
        String note = members.size() <= mostRows
                ? ""
                : "The first " + mostRows + " of " + members.size() + ". All are in " + CsvTable.STATISTICS.fileName()
                        + ".";
        return new PageTable("Technologies", "over the whole run", head, rows, note);
    }

    private static List<Field> fields(Run run) {
        List<Field> fields = new ArrayList<>(List.of(new Field("energy", "MWh", 1)));
        for (String name : List.of("revenue", "cost", "uplift", "profit", "starts")) {
            fields.add(new Field(name, name, 1));
        }
        fields.add(new Field("co2", "CO2, t", 1));
        for (String stage : Runs.dispatchStages(run)) {
            fields.add(new Field(stage + "Marginal", "marginal in " + stage + ", %", 100));
        }
        return fields;
    }
}
