package org.gridclear.io.rts;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridclear.io.Draft;
import org.gridclear.io.Quantities;
import org.gridclear.io.Remark;
import org.gridclear.model.market.Decision;
import org.gridclear.model.market.Information;
import org.gridclear.model.market.MakeWhole;
import org.gridclear.model.market.Market;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.Redispatch;
import org.gridclear.model.market.SettlementRule;
import org.gridclear.model.market.Stage;
import org.gridclear.model.market.Study;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.time.Calendar;

/** The settings of simulation_objects.csv, and the markets and the study that follow from them. */
final class Simulation {
    static final String DAY_AHEAD = "DAY_AHEAD";
    static final String REAL_TIME = "REAL_TIME";

    private static final MarketFactory FACTORY = MarketFactory.eINSTANCE;
    private static final int HOUR = 60;
    private static final int DAY = 24 * HOUR;
    private static final Pattern MONTH_FIRST =
            Pattern.compile("(\\d\\d?)/(\\d\\d?)/(\\d\\d|\\d{4})(?: (\\d\\d?):(\\d\\d)(?::00)?)?");
    private static final Remark DAILY =
            Remark.warning("rts-daily", "Periods_per_Step is dropped: the day-ahead market clears 24 hours at a time");

    private final Table table;
    private final Map<String, Row> rows = new HashMap<>();

    Simulation(Table table) throws BadInputException {
        this.table = table;
        for (Row row : table.rows()) {
            String name = Table.lower(row.cells().get(0));
            if (rows.containsKey(name)) {
                throw row.fault(row.cells().get(0) + " is set twice; remove one", "rts-duplicate");
            }
            rows.put(name, row);
        }
    }

    /** The length of a period in one simulation, in minutes, if it is stated. */
    Optional<Double> step(String simulation) throws BadInputException {
        return number("Period_Resolution", simulation).map(seconds -> seconds / 60);
    }

    /** Whether the day-ahead market buys a kind of reserve. It buys all unless there is a list. */
    boolean buys(String kind) throws BadInputException {
        Optional<Row> list = row("Reserve_Products");
        return list.isEmpty() || list.get().list(DAY_AHEAD).stream().anyMatch(kind::equalsIgnoreCase);
    }

    void declare(Draft draft) throws BadInputException {
        Row from = row("Date_From")
                .orElseThrow(() -> table.header().fault("the table needs a row Date_From", "rts-value"));
        LocalDateTime start = date(from, DAY_AHEAD);
        if (from.has(REAL_TIME) && date(from, REAL_TIME).isAfter(start)) {
            start = date(from, REAL_TIME);
        }
        Optional<Double> periods = number("Periods_per_Step", DAY_AHEAD);
        if (periods.isPresent() && periods.get() * step(DAY_AHEAD).orElse(60.0) != DAY) {
            draft.findings().add(DAILY.at(row("Periods_per_Step").orElseThrow().position()));
        }

        long lookAhead = lookAhead();
        draft.findings()
                .add(Remark.note(
                                "rts-market",
                                "the study runs for one day; its day-ahead stage looks " + lookAhead / HOUR
                                        + " h further, and real time clears hourly and looks 3 h ahead, whatever the REAL_TIME column says; --market FiveMinutes clears it every 5 minutes")
                        .at(from.position()));

        Market hourly = draft.declare(FACTORY.createMarket(), "Hourly");
        Stage dayAhead = stage(hourly, "dayAhead", DAY, HOUR, lookAhead);
        dayAhead.setSees(Information.EXPECTED);
        dayAhead.getDecides().addAll(List.of(Decision.COMMITMENT, Decision.DISPATCH, Decision.SHEDDING));
        dayAhead.setReserves(true);
        Stage realTime = stage(hourly, "realTime", HOUR, HOUR, 3 * HOUR);
        realTime.setSees(Information.ACTUAL);
        realTime.getDecides().addAll(List.of(Decision.DISPATCH, Decision.SHEDDING));
        realTime.setRedispatch(Redispatch.AT_COST);
        hourly.setSettlement(SettlementRule.DEVIATIONS);
        hourly.setMakeWhole(MakeWhole.DAILY);

        Market fiveMinutes = draft.declare(FACTORY.createMarket(), "FiveMinutes");
        fiveMinutes.setBase(hourly);
        stage(fiveMinutes, "realTime", 5, 5, HOUR);

        Study study = draft.study("Simulation", hourly, DAY, HOUR, 1);
        study.setStart(
                start.toLocalTime().toSecondOfDay() == 0 ? start.toLocalDate().toString() : start.toString());
        List.of(hourly, fiveMinutes, study).forEach(declaration -> draft.place(declaration, from.position()));
    }

    /** In minutes, rounded up to whole hours. */
    private long lookAhead() throws BadInputException {
        Optional<Double> periods = number("Look_Ahead_Periods_per_Step", DAY_AHEAD);
        double seconds = number("Look_Ahead_Resolution", DAY_AHEAD)
                .orElse(60 * step(DAY_AHEAD).orElse(60.0));
        return periods.isEmpty() ? 12 * HOUR : HOUR * (long) Math.ceil(periods.get() * seconds / 3600);
    }

    private static Stage stage(Market market, String name, int every, int step, long lookAhead) {
        Stage stage = FACTORY.createStage();
        stage.setName(name);
        stage.setEvery(Quantities.duration(every));
        stage.setStep(Quantities.duration(step));
        stage.setLookAhead(lookAhead == 0 ? null : Quantities.duration(lookAhead));
        market.getStages().add(stage);
        return stage;
    }

    private Optional<Row> row(String name) {
        return Optional.ofNullable(rows.get(Table.lower(name)));
    }

    private Optional<Double> number(String name, String simulation) throws BadInputException {
        Optional<Row> row = row(name);
        return row.isPresent() && row.get().has(simulation)
                ? Optional.of(row.get().number(simulation))
                : Optional.empty();
    }

    private static LocalDateTime date(Row row, String simulation) throws BadInputException {
        String text = row.text(simulation);
        Matcher date = MONTH_FIRST.matcher(text);
        try {
            if (!date.matches()) {
                return LocalDateTime.ofEpochSecond(60 * Calendar.parse(text, ZoneOffset.UTC), 0, ZoneOffset.UTC);
            }
            int year = Integer.parseInt(date.group(3));
            return LocalDateTime.of(
                    year < 100 ? 2000 + year : year,
                    Integer.parseInt(date.group(1)),
                    Integer.parseInt(date.group(2)),
                    date.group(4) == null ? 0 : Integer.parseInt(date.group(4)),
                    date.group(4) == null ? 0 : Integer.parseInt(date.group(5)));
        } catch (DateTimeException e) {
            throw row.fault(
                    "\"" + text + "\" is not a date; write the month first, as in 7/31/2020 0:00, or 2020-07-31",
                    "rts-value");
        }
    }
}
