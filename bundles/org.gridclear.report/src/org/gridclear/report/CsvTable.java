package org.gridclear.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.gridclear.model.market.Account;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.BusResult;
import org.gridclear.model.market.Connection;
import org.gridclear.model.market.DispatchResult;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.FlowResult;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.Results;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.StageResult;

/** The tidy tables of an output folder. Each row starts with its run and ends with the run's parameters. */
enum CsvTable {
    PRICES("prices.csv", "stage,scenario,period,bus", "price,angle"),
    DISPATCH("dispatch.csv", "stage,scenario,period,participant,kind,bus", "power,curtailed"),
    FLOWS("flows.csv", "stage,scenario,period,connection,kind,from,to", "flow,delivered,rent"),
    SETTLEMENT("settlement.csv", "stage,scenario,period,participant,kind,bus", "change,price,payment"),
    PROFITS("profits.csv", "scenario,participant,kind,bus", "probability,revenue,cost,profit");

    /** Writes rows that share their first cells and their last. */
    private record Rows(CsvWriter csv, List<String> keys, String parameters) {
        Rows under(String... moreKeys) {
            List<String> all = new ArrayList<>(keys);
            all.addAll(Arrays.asList(moreKeys));
            return new Rows(csv, all, parameters);
        }

        void add(Element element, String... values) {
            List<String> cells = new ArrayList<>(keys);
            cells.add(element.getName());
            if (element instanceof Participant participant) {
                cells.addAll(List.of(Runs.kind(element), participant.getBus().getName()));
            } else if (element instanceof Connection connection) {
                cells.addAll(List.of(
                        Runs.kind(element),
                        connection.getFrom().getName(),
                        connection.getTo().getName()));
            }
            cells.addAll(Arrays.asList(values));
            cells.add(parameters);
            csv.writeRecord(cells.toArray(new String[cells.size()]));
        }
    }

    private final String fileName;
    private final String keys;
    private final String values;

    CsvTable(String fileName, String keys, String values) {
        this.fileName = fileName;
        this.keys = "study,market," + keys;
        this.values = values;
    }

    String fileName() {
        return fileName;
    }

    /** How the header starts. */
    String keys() {
        return keys;
    }

    void write(Results results, ModelFile root, Path file) throws IOException {
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(file)) {
            csv.writeRecord((keys + "," + values + ",parameters").split(","));
            for (Run run : results.getRuns()) {
                if (Runs.isUsable(run)) {
                    write(
                            run,
                            root,
                            new Rows(
                                    csv,
                                    List.of(
                                            run.getStudy().getName(),
                                            run.getMarket().getName()),
                                    Runs.parameters(run)));
                }
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private void write(Run run, ModelFile root, Rows rows) {
        switch (this) {
            case PRICES -> byClearing(run, rows, CsvTable::prices);
            case DISPATCH -> byClearing(run, rows, CsvTable::dispatch);
            case FLOWS -> byClearing(run, rows, CsvTable::flows);
            case SETTLEMENT -> byClearing(run, rows, CsvTable::settlement);
            case PROFITS -> profits(run, new Probabilities(run, root), rows);
        }
    }

    private static void byClearing(Run run, Rows rows, BiConsumer<Clearing, Rows> table) {
        for (Clearing clearing : Clearing.allOf(run)) {
            table.accept(
                    clearing,
                    rows.under(
                            clearing.stage().getStage().getName(),
                            clearing.scenarioName(),
                            Integer.toString(clearing.period())));
        }
    }

    private static void prices(Clearing at, Rows rows) {
        for (BusResult bus : at.stage().getBuses()) {
            rows.add(bus.getBus(), at.cell(bus.getPrice()), at.cell(bus.getAngle()));
        }
    }

    private static void dispatch(Clearing at, Rows rows) {
        for (DispatchResult position : at.stage().getDispatch()) {
            rows.add(position.getParticipant(), at.cell(position.getPower()), at.cell(position.getCurtailed()));
        }
    }

    private static void flows(Clearing at, Rows rows) {
        for (FlowResult flow : at.stage().getFlows()) {
            rows.add(
                    flow.getConnection(),
                    at.cell(flow.getFlow()),
                    at.cell(flow.getDelivered()),
                    at.cell(flow.getRent()));
        }
    }

    private static void settlement(Clearing at, Rows rows) {
        Map<Bus, Double> prices = new HashMap<>();
        at.stage().getBuses().forEach(bus -> prices.put(bus.getBus(), at.value(bus.getPrice())));
        Map<Participant, Double> inherited = new HashMap<>();
        StageResult before = at.before();
        if (before != null) {
            before.getDispatch()
                    .forEach(position -> inherited.put(position.getParticipant(), at.value(position.getPower())));
        }
        for (DispatchResult position : at.stage().getDispatch()) {
            Participant participant = position.getParticipant();
            double change = Numbers.difference(at.value(position.getPower()), inherited.getOrDefault(participant, 0.0));
            double price = prices.getOrDefault(participant.getBus(), Double.NaN);
            rows.add(participant, Numbers.plain(change), Numbers.plain(price), at.cell(position.getPayment()));
        }
    }

    private static void profits(Run run, Probabilities probabilities, Rows ofRun) {
        for (int s = 0; s < probabilities.count(); s++) {
            Rows rows = ofRun.under(
                    run.getScenarios().isEmpty()
                            ? ""
                            : run.getScenarios().get(s).getName());
            String probability = Numbers.given(probabilities.of(s));
            for (Account account : run.getAccounts()) {
                rows.add(
                        account.getParticipant(),
                        probability,
                        Numbers.plain(Runs.value(account.getRevenue(), s)),
                        Numbers.plain(Runs.value(account.getCost(), s)),
                        Numbers.plain(Runs.value(account.getProfit(), s)));
            }
        }
    }
}
