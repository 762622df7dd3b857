package org.gridclear.io.series;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.SeriesFile;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Finding;
import org.gridclear.model.source.SourceText;
import org.gridclear.model.time.Calendar;
import org.gridclear.model.time.TimeSeries;

/** One parsed file. Its times are placed once for all the columns that are read on the same clock. */
final class SeriesTable {
    /** What the times of a series depend on. */
    private record Setting(
            String group, ZoneId clock, @Nullable String dates) {}

    private final Sheet sheet;
    private final Stamps stamps;
    private final Layout layout;
    private final Notes notes;
    private final Map<Setting, @Nullable Timeline> timelines = new HashMap<>();
    private final Map<String, long @Nullable []> daysByOrder = new HashMap<>();

    SeriesTable(SourceText source) throws BadInputException {
        notes = new Notes(source.name());
        sheet = Sheet.read(source, notes);
        stamps = new Stamps(sheet);
        layout = new Layout(sheet, stamps);
    }

    List<String> columns() {
        return layout.names();
    }

    List<Finding> findings() {
        return notes.findings();
    }

    TimeSeries read(SeriesFile series) throws BadInputException {
        ZoneId clock;
        try {
            clock = Calendar.clock(series.getClock());
        } catch (DateTimeException e) {
            throw sheet.error(
                    1,
                    "there is no clock " + Problems.quote(series.getClock())
                            + "; name a zone or an offset, such as Europe/Madrid or +01:00",
                    "series-setting");
        }
        String dates = series.getDates();
        if (dates != null && !dates.equals("dmy") && !dates.equals("mdy")) {
            throw sheet.error(1, "dates must be dmy or mdy, not " + Problems.quote(dates), "series-setting");
        }
        Layout.Entry entry = layout.find(series.getColumn());
        Setting setting = new Setting(entry.group(), sheet.header().saysUtc() ? ZoneOffset.UTC : clock, dates);
        Timeline timeline = timelines.get(setting);
        if (timeline == null) {
            timeline = place(entry, setting);
            timelines.put(setting, timeline);
        }
        return new Mending(sheet, timeline, entry.name(), clock, notes)
                .mend(values(entry, timeline), series.getFill(), series.getRepeated());
    }

    private Timeline place(Layout.Entry entry, Setting setting) throws BadInputException {
        String order = String.valueOf(setting.dates());
        long[] days = daysByOrder.get(order);
        if (days == null) {
            days = new Days(sheet, stamps).resolve(setting.dates(), stamps.datesOnly() && !layout.dayRows(), notes);
            daysByOrder.put(order, days);
        }
        WallClock clock = new WallClock(setting.clock());
        if (layout.dayRows()) {
            return new NumberedPeriods(sheet, days, clock).across(entry.rows(), entry.columns());
        }
        return stamps.numbered()
                ? new NumberedPeriods(sheet, days, clock).down(entry.rows(), stamps, notes)
                : new TimedRows(sheet, stamps, days, clock).place(entry.rows(), notes);
    }

    private double[] values(Layout.Entry entry, Timeline timeline) throws BadInputException {
        Numbers[] styles = new Numbers[sheet.width()];
        for (int column : entry.columns()) {
            styles[column] = Numbers.of(sheet, column, layout.numericColumns());
        }
        Problems problems = new Problems(sheet.file());
        double[] values = new double[timeline.rows().length];
        for (int k = 0; k < values.length; k++) {
            int row = timeline.rows()[k];
            int column =
                    layout.dayRows() ? timeline.columns()[k] : entry.columns().get(0);
            String cell = sheet.get(row, column);
            double value = styles[column].parse(cell);
            if (Double.isNaN(value) && !Numbers.isAbsent(cell)) {
                problems.add(
                        sheet.line(row),
                        Problems.quote(cell) + " in column " + Problems.quote(sheet.heading(column)) + " "
                                + styles[column].objection(cell),
                        "series-number");
            }
            values[k] = Double.isFinite(value) ? value : Double.NaN;
        }
        problems.throwIfAny();
        return values;
    }
}
