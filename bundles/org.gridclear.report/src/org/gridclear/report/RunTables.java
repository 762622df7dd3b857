package org.gridclear.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridclear.model.market.Account;
import org.gridclear.model.market.BusResult;
import org.gridclear.model.market.Connection;
import org.gridclear.model.market.DispatchResult;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.FlowResult;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.StageResult;
import org.gridclear.model.results.Column;
import org.gridclear.report.PageTable.Cell;
import org.gridclear.report.PageTable.Row;

/** The prices, schedules, flows and profits of one run, as expected values. A long table keeps its telling rows. */
final class RunTables {
    private static final double NOTICEABLE = 1e-6;

    private final Run run;
    private final Probabilities probabilities;
    private final int mostRows;

    RunTables(Run run, ModelFile root, int mostRows) {
        this.run = run;
        this.probabilities = new Probabilities(run, root);
        this.mostRows = mostRows;
    }

    List<PageTable> all() {
        return Stream.of(prices(), schedules(), flows(), profits())
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private PageTable prices() {
        List<Cell> head = new ArrayList<>(List.of(Cell.words("Bus")));
        List<Boolean> varies = new ArrayList<>();
        for (StageResult stage : run.getStages()) {
            head.add(Cell.figure(stage.getStage().getName()));
            varies.add(probabilities.count() > 1 && Clearing.isPerScenario(run, stage));
            if (varies.get(varies.size() - 1)) {
                head.add(Cell.figure("over scenarios"));
            }
        }
        List<List<BusResult>> buses = byElement(StageResult::getBuses, BusResult::getBus);
        List<Row> rows = new ArrayList<>();
        for (List<BusResult> stages : extremes(buses)) {
            List<Cell> cells = new ArrayList<>();
            for (int i = 0; i < stages.size(); i++) {
                DoubleSummaryStatistics values = new DoubleSummaryStatistics();
                Runs.collect(stages.get(i).getPrice(), values);
                double expected = probabilities.expected(stages.get(i).getPrice());
                cells.add(
                        Double.isNaN(expected)
                                ? Cell.figure(values.getCount() == 0 ? "no price" : "not in all scenarios")
                                : Cell.number(expected));
                if (varies.get(i)) {
                    cells.add(Cell.figure(Runs.range(values, " to ")));
                }
            }
            rows.add(new Row(stages.get(0).getBus().getName(), "", cells));
        }
        return new PageTable(
                "Prices",
                "per MWh",
                head,
                rows,
                note(buses.size(), "buses with the highest and lowest prices in the first stage", CsvTable.PRICES));
    }

    /** The dearest and the cheapest buses. Those without a price come last. */
    private List<List<BusResult>> extremes(List<List<BusResult>> buses) {
        if (buses.size() <= mostRows) {
            return buses;
        }
        ToDoubleFunction<List<BusResult>> price =
                stages -> probabilities.expected(stages.get(0).getPrice());
        List<List<BusResult>> sorted = new ArrayList<>(buses);
        sorted.sort(Comparator.comparingDouble(stages -> -price.applyAsDouble(stages)));
        int priced =
                (int) buses.stream().mapToDouble(price).filter(Double::isFinite).count();
        if (priced > mostRows) {
            sorted.subList(mostRows / 2, priced - (mostRows - mostRows / 2)).clear();
        }
        return sorted.subList(0, mostRows);
    }

    private PageTable schedules() {
        List<Cell> head = head("Participant", "Kind", "Bus");
        head.add(Cell.figure("shed or curtailed"));
        List<List<DispatchResult>> participants = byElement(StageResult::getDispatch, DispatchResult::getParticipant);
        ToDoubleFunction<List<DispatchResult>> curtailed =
                stages -> probabilities.expected(stages.get(stages.size() - 1).getCurtailed());
        List<Row> rows = new ArrayList<>();
        for (List<DispatchResult> stages :
                greatest(participants, curtailed, each -> size(each, DispatchResult::getPower))) {
            Participant participant = stages.get(0).getParticipant();
            List<Cell> cells =
                    words(Runs.kind(participant), participant.getBus().getName());
            stages.forEach(stage -> cells.add(Cell.number(probabilities.expected(stage.getPower()))));
            cells.add(Cell.number(participant instanceof Generator ? Double.NaN : curtailed.applyAsDouble(stages)));
            rows.add(new Row(participant.getName(), "", cells));
        }
        return new PageTable(
                "Schedules",
                "MW injected after each stage",
                head,
                rows,
                note(participants.size(), "participants that are curtailed most, then the largest", CsvTable.DISPATCH));
    }

    private PageTable flows() {
        List<Cell> head = head("Connection", "From", "To");
        head.add(Cell.figure("rent"));
        List<List<FlowResult>> connections = byElement(StageResult::getFlows, FlowResult::getConnection);
        List<Row> rows = new ArrayList<>();
        for (List<FlowResult> stages : greatest(
                connections, each -> size(each, FlowResult::getShadowPrice), each -> size(each, FlowResult::getFlow))) {
            Connection connection = stages.get(0).getConnection();
            List<Cell> cells =
                    words(connection.getFrom().getName(), connection.getTo().getName());
            stages.forEach(stage -> cells.add(Cell.number(probabilities.expected(stage.getFlow()))));
            cells.add(Cell.number(stages.stream()
                    .mapToDouble(stage -> probabilities.expected(stage.getRent()))
                    .sum()));
            rows.add(new Row(connection.getName(), "", cells));
        }
        return new PageTable(
                "Flows",
                "MW after each stage; rent over all stages",
                head,
                rows,
                note(connections.size(), "connections whose limits cost most, then the largest flows", CsvTable.FLOWS));
    }

    private PageTable profits() {
        List<Cell> head = words("Participant", "Kind");
        Stream.of("revenue", "cost", "profit").map(Cell::figure).forEach(head::add);
        boolean varies = probabilities.count() > 1;
        if (varies) {
            head.add(Cell.figure("over scenarios"));
        }
        List<Row> rows = new ArrayList<>();
        ToDoubleFunction<Account> size = account -> Math.abs(account.getExpectedProfit());
        for (Account account : greatest(
                run.getAccounts(),
                each -> each.getParticipant() instanceof Load ? 0 : size.applyAsDouble(each),
                size)) {
            List<Cell> cells = words(Runs.kind(account.getParticipant()));
            cells.add(Cell.number(probabilities.expected(account.getRevenue())));
            cells.add(Cell.number(probabilities.expected(account.getCost())));
            cells.add(Cell.number(account.getExpectedProfit()));
            if (varies) {
                DoubleSummaryStatistics values = new DoubleSummaryStatistics();
                Runs.collect(account.getProfit(), values);
                cells.add(Cell.figure(Runs.range(values, " to ")));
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

    /** For each element, its result in each stage. */
    private <T> List<List<T>> byElement(Function<StageResult, List<T>> results, Function<T, Element> element) {
        Map<Element, List<T>> elements = new LinkedHashMap<>();
        for (StageResult stage : run.getStages()) {
            for (T result : results.apply(stage)) {
                elements.computeIfAbsent(element.apply(result), key -> new ArrayList<>())
                        .add(result);
            }
        }
        return new ArrayList<>(elements.values());
    }

    /** The expected size of a figure, summed over the stages that have it. */
    private <T> double size(List<T> stages, Function<T, Column> figure) {
        double sum = 0;
        for (T stage : stages) {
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
        run.getStages().forEach(stage -> head.add(Cell.figure(stage.getStage().getName())));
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
