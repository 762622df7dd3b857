package org.gridclear.io.rts;

import java.util.Optional;
import java.util.stream.Stream;
import org.gridclear.io.Draft;
import org.gridclear.io.Quantities;
import org.gridclear.io.Remark;
import org.gridclear.io.rts.Pointers.Column;
import org.gridclear.model.market.Renewable;
import org.gridclear.model.source.BadInputException;

/** Maps the wind, solar and hydro plants of gen.csv, whose output follows series. */
final class Plants {
    private static final String GENERATOR = "Generator";
    private static final String MOST = "PMax MW";
    private static final String LEAST = "PMin MW";
    private static final Remark CONSTANT =
            Remark.warning("rts-no-series", "without a DAY_AHEAD series, a renewable plant is forecast at its PMax MW");
    private static final Remark RAISED = Remark.note(
            "rts-capacity-raised", "where PMax MW is empty or below a plant's series, its capacity is their peak");
    private static final Remark ACTUAL_MINIMUM = Remark.warning(
            "rts-actual-minimum",
            "the REAL_TIME series of PMin MW is dropped; a plant has one minimum in all stages, cut to what is available");

    private final Draft draft;
    private final Pointers pointers;

    Plants(Draft draft, Pointers pointers) {
        this.draft = draft;
        this.pointers = pointers;
    }

    void map(Renewable plant, Row row) throws BadInputException {
        Optional<Column> forecast = pointers.forecast(GENERATOR, plant.getName(), MOST);
        Optional<Column> actual = pointers.actual(GENERATOR, plant.getName(), MOST);
        double stated = forecast.isPresent() ? row.number(MOST, 0) : row.number(MOST);
        double peak = Stream.concat(forecast.stream(), actual.stream())
                .mapToDouble(column -> column.data().greatest())
                .max()
                .orElse(0);
        if (peak > stated) {
            draft.findings().count(RAISED, row.position(), "plant");
        }
        if (forecast.isEmpty()) {
            draft.findings().count(CONSTANT, row.position(), "plant");
        }
        plant.setCapacity(Quantities.of(Math.max(stated, peak), "MW"));
        plant.setForecast(forecast.map(pointers::expression).orElse(Quantities.of(stated, "MW")));
        actual.filter(column -> forecast.filter(column::sameValues).isEmpty())
                .ifPresent(column -> plant.setActual(pointers.expression(column)));
        plant.setPrice(Quantities.unlessZero(row.optionalNumber("VOM"), "USD/MWh"));
        minimum(plant, row, forecast, actual);
    }

    private void minimum(Renewable plant, Row row, Optional<Column> forecast, Optional<Column> actual)
            throws BadInputException {
        Optional<Column> least = pointers.forecast(GENERATOR, plant.getName(), LEAST);
        Optional<Column> actualLeast = pointers.actual(GENERATOR, plant.getName(), LEAST);
        boolean holdsInRealTime;
        if (least.isEmpty()) {
            plant.setMinimum(Quantities.unlessZero(row.number(LEAST, 0), "MW"));
            holdsInRealTime = plant.getMinimum() == null
                    && actualLeast.filter(Column::isZero).isPresent();
        } else if (least.get().isZero()) {
            holdsInRealTime = actualLeast.filter(Column::isZero).isPresent();
        } else if (same(least, forecast)) {
            plant.setMinimum(Quantities.of(100, "%"));
            holdsInRealTime = same(actualLeast, actual);
        } else {
            plant.setMinimum(pointers.expression(least.get()));
            holdsInRealTime = same(actualLeast, least);
        }
        if (actualLeast.isPresent() && !holdsInRealTime) {
            draft.findings().count(ACTUAL_MINIMUM, actualLeast.get().position(), "row");
        }
    }

    private static boolean same(Optional<Column> one, Optional<Column> other) {
        return one.isPresent() && other.filter(one.get()::sameValues).isPresent();
    }
}
