package org.gridclear.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridclear.model.market.Account;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Connection;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.Run;
import org.gridclear.model.results.Column;
import org.gridclear.report.PageTable.Cell;
import org.gridclear.report.PageTable.Row;

/** The prices, schedules, flows and profits of one run, as expected values. A long table keeps its telling rows. */
final class RunTables {
    private static final double NOTICEABLE = 1e-6;

    private final Run run;
    private final List<StageMeans> stages;
    private final Probabilities probabilities;
    private final int mostRows;

    RunTables(Run run, List<StageMeans> stages, Probabilities probabilities, int mostRows) {
        this.run = run;
        this.stages = stages;
        this.probabilities = probabilities;
        this.mostRows = mostRows;
    }

    /** @param overTime whether the run has several periods, so that prices and powers are means */
    List<PageTable> all(boolean overTime) {
        String mean = overTime ? "mean " : "";
        return List.of(prices(mean), flows(mean), schedules(mean), profits());
    }

    private PageTable prices(String mean) {
        List<Cell> head = words("Bus");
        for (StageMeans stage : stages) {
            head.add(Cell.figure(stage.name()));
            if (stage.varies()) {
                head.add(Cell.figure("over scenarios"));
            }
        }
        List<Bus> buses = elements(stage -> stage.price);
        List<Row> rows = new ArrayList<>();
        for (Bus bus : extremes(buses)) {
            List<Cell> cells = new ArrayList<>();
            for (StageMeans stage : stages) {
                Column price = stage.price.mean(bus);
                DoubleSummaryStatistics values = new DoubleSummaryStatistics();
                Runs.collect(price, values);
                double expected = probabilities.expected(price);
                cells.add(
                        Double.isNaN(expected)
                                ? Cell.figure(values.getCount() == 0 ? "no price" : "not in all scenarios")
                                : Cell.number(expected));
                if (stage.varies()) {
                    cells.add(Cell.figure(Runs.range(values, " to ")));
                }
            }
            rows.add(new Row(bus.getName(), "", cells));
        }
        return new PageTable(
                "Prices",
                mean + "per MWh",
                head,
                rows,
                note(buses.size(), "buses with the highest and lowest prices in the first stage", CsvTable.PRICES));
    }

    /** The dearest and the cheapest buses. Those without a price come last. */
    private List<Bus> extremes(List<Bus> buses) {
        if (buses.size() <= mostRows) {
            return buses;
        }
        Map<Bus, Double> prices = new HashMap<>();
        buses.forEach(bus ->
                prices.put(bus, probabilities.expected(stages.get(0).price.mean(bus))));
        List<Bus> sorted = new ArrayList<>(buses);
        sorted.sort(Comparator.comparingDouble(bus -> -prices.get(bus)));
        int priced = (int) prices.values().stream().filter(Double::isFinite).count();
        if (priced > mostRows) {
            sorted.subList(mostRows / 2, priced - (mostRows - mostRows / 2)).clear();
        }
        return sorted.subList(0, mostRows);
    }

    private PageTable schedules(String mean) {
        List<Cell> head = head("Participant", "Kind", "Bus");
        head.add(Cell.figure("shed or curtailed"));
        List<Participant> participants = elements(stage -> stage.power);
        ToDoubleFunction<Participant> curtailed = each ->
                probabilities.expected(stages.get(stages.size() - 1).curtailed.mean(each));
        List<Row> rows = new ArrayList<>();
        for (Participant participant :
                greatest(participants, curtailed, each -> size(stage -> stage.power.mean(each)))) {
            List<Cell> cells =
                    words(Runs.kind(participant), participant.getBus().getName());
            stages.forEach(stage -> cells.add(Cell.number(probabilities.expected(stage.power.mean(participant)))));
            cells.add(
                    Cell.number(participant instanceof Generator ? Double.NaN : curtailed.applyAsDouble(participant)));
            rows.add(new Row(participant.getName(), "", cells));
        }
        return new PageTable(
                "Schedules",
                mean + "MW injected after each stage",
                head,
                rows,
                note(participants.size(), "participants that are curtailed most, then the largest", CsvTable.DISPATCH));
    }

    private PageTable flows(String mean) {
        List<Cell> head = head("Connection", "From", "To");
        head.add(Cell.figure("rent"));
        List<Connection> connections = elements(stage -> stage.flow);
        List<Row> rows = new ArrayList<>();
        for (Connection connection : greatest(
                connections,
                each -> size(stage -> stage.congestion.mean(each)),
                each -> size(stage -> stage.flow.mean(each)))) {
            List<Cell> cells =
                    words(connection.getFrom().getName(), connection.getTo().getName());
            stages.forEach(stage -> cells.add(Cell.number(probabilities.expected(stage.flow.mean(connection)))));
            cells.add(Cell.number(stages.stream()
                    .mapToDouble(stage -> probabilities.expected(stage.rent.sum(connection)))
                    .sum()));
            rows.add(new Row(connection.getName(), "", cells));
        }
        return new PageTable(
                "Flows",
                mean + "MW after each stage; total rent of all stages",
                head,
                rows,
                note(connections.size(), "connections whose limits cost most, then the largest flows", CsvTable.FLOWS));
    }

    private PageTable profits() {
        List<Cell> head = words("Participant", "Kind");
        Map<String, Function<Account, Column>> parts = new LinkedHashMap<>();
        parts.put("revenue", Account::getRevenue);
        parts.put("cost", Account::getCost);
        if (any(Account::getUplift)) {
            parts.put("uplift", Account::getUplift);
        }
        if (any(Account::getLevy)) {
            parts.put("levy", Account::getLevy);
        }
        parts.keySet().forEach(part -> head.add(Cell.figure(part)));
        head.add(Cell.figure("profit"));
        boolean varies = probabilities.count() > 1;
        if (varies) {
            Stream.of("over scenarios", "chance of a loss", "expected loss")
                    .map(Cell::figure)
                    .forEach(head::add);
        }
        Map<List<String>, Double> risks = new HashMap<>();
        if (varies) {
            run.getStatistics().stream()
                    .filter(each -> each.getGroup().equals("participant"))
                    .forEach(each -> risks.put(List.of(each.getMember(), each.getName()), each.getValue()));
        }
        List<Row> rows = new ArrayList<>();
        ToDoubleFunction<Account> size = account -> Math.abs(account.getExpectedProfit());
        for (Account account : greatest(
                run.getAccounts(),
                each -> each.getParticipant() instanceof Load ? 0 : size.applyAsDouble(each),
                size)) {
            List<Cell> cells = words(Runs.kind(account.getParticipant()));
            parts.values().forEach(part -> cells.add(Cell.number(probabilities.expected(part.apply(account)))));
            cells.add(Cell.number(account.getExpectedProfit()));
            if (varies) {
                DoubleSummaryStatistics values = new DoubleSummaryStatistics();
                Runs.collect(account.getProfit(), values);
                cells.add(Cell.figure(Runs.range(values, " to ")));
                Stream.of("lossProbability", "expectedLoss")
                        .map(name -> risks.getOrDefault(
                                List.of(account.getParticipant().getName(), name), Double.NaN))
                        .map(Cell::number)
                        .forEach(cells::add);
            }
            rows.add(new Row(account.getParticipant().getName(), "", cells));
        }
        return new PageTable(
                "Profits",
                "over all stages; a load's is minus what it pays",
                head,
                rows,
                note(
                        run.getAccounts().size(),
                        "participants with the greatest profit or loss, producers first",
                        CsvTable.PROFITS));
    }

    private boolean any(Function<Account, Column> part) {
        return run.getAccounts().stream()
                .anyMatch(account -> Math.abs(probabilities.expected(part.apply(account))) > NOTICEABLE);
    }

    /** The elements that have a figure in any stage. */
    private <T> List<T> elements(Function<StageMeans, StageMeans.Tally<T>> figure) {
        return stages.stream()
                .flatMap(stage -> figure.apply(stage).elements().stream())
                .distinct()
                .toList();
    }

    /** The expected size of a figure, summed over the stages that have it. */
    private double size(Function<StageMeans, Column> figure) {
        double sum = 0;
        for (StageMeans stage : stages) {
            Column column = figure.apply(stage);
            for (int s = 0; s < probabilities.count(); s++) {
                double value = Runs.value(column, s);
                sum += Double.isNaN(value) ? 0 : probabilities.of(s) * Math.abs(value);
            }
        }
        return sum;
    }

    /** An item with its two measures, of which the second decides only between equals in the first. */
    private record Ranked(int index, double first, double second) {}

    /** All items in their own order if they fit, and otherwise the greatest. */
    private <T> List<T> greatest(List<T> items, ToDoubleFunction<T> first, ToDoubleFunction<T> second) {
        if (items.size() <= mostRows) {
            return items;
        }
        List<Ranked> ranked = new ArrayList<>();
        for (T item : items) {
            double measure = first.applyAsDouble(item);
            ranked.add(new Ranked(ranked.size(), measure > NOTICEABLE ? measure : 0, second.applyAsDouble(item)));
        }
        ranked.sort(Comparator.comparingDouble(Ranked::first)
                .thenComparingDouble(Ranked::second)
                .reversed());
        return ranked.subList(0, mostRows).stream()
                .map(each -> items.get(each.index()))
                .toList();
    }

    private List<Cell> head(String... names) {
        List<Cell> head = words(names);
        stages.forEach(stage -> head.add(Cell.figure(stage.name())));
        return head;
    }

    private static List<Cell> words(String... texts) {
        return Arrays.stream(texts).map(Cell::words).collect(Collectors.toCollection(ArrayList::new));
    }

    private String note(int count, String choice, CsvTable table) {
        return count <= mostRows
                ? ""
                : mostRows + " of " + count + ": the " + choice + ". All are in " + table.fileName() + ".";
    }
}
