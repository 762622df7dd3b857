package org.gridclear.io.rts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridclear.io.Draft;
import org.gridclear.io.Quantities;
import org.gridclear.io.Remark;
import org.gridclear.io.rts.Pointers.Column;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.Operator;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.market.ParameterUse;
import org.gridclear.model.market.Renewable;
import org.gridclear.model.market.SeriesFile;
import org.gridclear.model.source.BadInputException;

/** Shares the load of each area among its buses, in proportion to their MW Load. */
final class Loads {
    private static final MarketFactory FACTORY = MarketFactory.eINSTANCE;
    private static final String LOAD = "MW Load";
    private static final Remark CONSTANT = Remark.warning(
            "rts-no-series", "without a DAY_AHEAD series, the loads of an area are forecast at their MW Load");
    private static final Remark SHUNT =
            Remark.note("rts-shunt-load", "MW Shunt G becomes a constant load, named Shunt and the Bus ID");

    private final Draft draft;
    private final Grid grid;
    private final Pointers pointers;
    private final Set<String> parameterNames = new HashSet<>();
    private final List<Load> loads = new ArrayList<>();

    Loads(Draft draft, Grid grid, Pointers pointers) {
        this.draft = draft;
        this.grid = grid;
        this.pointers = pointers;
    }

    void map(Table buses) {
        Map<String, List<Row>> byArea = new LinkedHashMap<>();
        grid.zones().keySet().forEach(area -> byArea.put(area, new ArrayList<>()));
        for (Row row : buses.rows()) {
            draft.findings().attempt(() -> {
                if (row.number(LOAD, 0) != 0) {
                    byArea.get(row.text("Area")).add(row);
                }
                if (row.optionalNumber("MW Shunt G") != 0) {
                    add("Shunt", row).setDemand(Quantities.of(row.number("MW Shunt G"), "MW"));
                    draft.findings().count(SHUNT, row.position(), "row");
                }
            });
        }
        byArea.forEach((area, rows) -> draft.findings().attempt(() -> share(area, rows)));
    }

    /** A stage that sees what turns out needs an outcome, so one is stated even if it is only the forecast. */
    void ensureOutcome() {
        boolean stated = draft.system().getElements().stream()
                .anyMatch(element -> element instanceof Load load && load.getActual() != null
                        || element instanceof Renewable plant && plant.getActual() != null);
        if (!stated) {
            loads.forEach(load -> load.setActual(Quantities.of(100, "%")));
        }
    }

    private void share(String area, List<Row> rows) throws BadInputException {
        Optional<Column> forecast = pointers.forecast("Area", area, LOAD);
        Optional<Column> actual = pointers.actual("Area", area, LOAD)
                .filter(column -> forecast.filter(column::sameValues).isEmpty());
        double sum = 0;
        for (Row row : rows) {
            sum += row.number(LOAD);
        }
        double total = Quantities.tidy(sum);
        Optional<Column> unshared = Stream.concat(forecast.stream(), actual.stream())
                .filter(column -> total == 0 && !(rows.isEmpty() && column.isZero()))
                .findFirst();
        if (unshared.isPresent()) {
            throw new BadInputException(
                    unshared.get().position(),
                    "the load of area " + area + " cannot be shared, because MW Load of its buses sums to 0 in bus.csv",
                    "rts-value");
        }
        if (forecast.isEmpty() && !rows.isEmpty()) {
            draft.findings().count(CONSTANT, rows.get(0).position(), "area");
        }
        Optional<Expression> expected = forecast.map(column -> shared(column, "load_" + area, rows.size()));
        Optional<Expression> outcome = actual.map(column -> shared(column, "actualLoad_" + area, rows.size()));
        for (Row row : rows) {
            double own = row.number(LOAD);
            Load load = add("L", row);
            load.setDemand(expected.map(whole -> part(whole, own, total)).orElse(Quantities.of(own, "MW")));
            outcome.ifPresent(whole -> load.setActual(part(whole, own, total)));
        }
    }

    /** The series itself for one user, and a parameter that holds it for several. */
    private Expression shared(Column column, String name, int users) {
        if (users <= 1) {
            return pointers.expression(column);
        }
        String word = name.replaceAll("\\W", "_");
        while (!parameterNames.add(word)) {
            word += "_";
        }
        Parameter parameter = draft.place(draft.declare(FACTORY.createParameter(), word), column.position());
        parameter.setValue(pointers.expression(column));
        ParameterUse use = FACTORY.createParameterUse();
        use.setParameter(parameter);
        return use;
    }

    private static Expression part(Expression whole, double own, double total) {
        if (whole instanceof SeriesFile) {
            return whole;
        }
        Expression product = Quantities.combine(EcoreUtil.copy(whole), Operator.TIMES, Quantities.of(own, null));
        return Quantities.combine(product, Operator.DIVIDED_BY, Quantities.of(total, null));
    }

    private Load add(String prefix, Row row) throws BadInputException {
        Load load = draft.add(FACTORY.createLoad(), prefix + row.text("Bus ID"), row.position());
        load.setBus(grid.bus(row, "Bus ID"));
        loads.add(load);
        return load;
    }
}
