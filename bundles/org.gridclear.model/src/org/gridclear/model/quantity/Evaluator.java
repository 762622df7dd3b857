package org.gridclear.model.quantity;

import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Arithmetic;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Literal;
import org.gridclear.model.market.Moment;
import org.gridclear.model.market.Negation;
import org.gridclear.model.market.Operator;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.market.ParameterUse;
import org.gridclear.model.market.SeriesFile;
import org.gridclear.model.market.SeriesLiteral;
import org.gridclear.model.quantity.QuantityException.Fault;
import org.gridclear.model.structure.Contents;
import org.gridclear.model.time.Calendar;
import org.gridclear.model.time.Period;
import org.gridclear.model.time.TimeSeries;

/**
 * Gives the values of expressions at one parameter point, and in one period. Without a period, a series counts as its
 * first value. Not safe for use by several threads; each call of {@link #on} or {@link #during} gives a new one.
 */
public final class Evaluator {
    private final Map<Parameter, Amount> replaced;
    private final Map<Parameter, Amount> known = new HashMap<>();
    private final Set<Parameter> underWay = new HashSet<>();
    private final @Nullable Calendar calendar;
    private final @Nullable Period period;

    /**
     * Parameters that are not in the map keep their declared values. A bare number in the place of a value declared in
     * pu or % is taken as pu.
     */
    public Evaluator(Map<Parameter, Amount> replaced) {
        this(Collections.unmodifiableMap(new LinkedHashMap<>(replaced)), null, null);
    }

    private Evaluator(Map<Parameter, Amount> replaced, @Nullable Calendar calendar, @Nullable Period period) {
        this.replaced = replaced;
        this.calendar = calendar;
        this.period = period;
    }

    /** The same parameter point, with dates counted from the start of a study. Without one they count from 1970. */
    public Evaluator on(Calendar studyCalendar) {
        return new Evaluator(replaced, studyCalendar, null);
    }

    /** The same parameter point in a period of a study. */
    public Evaluator during(Calendar studyCalendar, Period when) {
        return new Evaluator(replaced, studyCalendar, when);
    }

    /** The series in an object and its contents, also through parameters, but for elements marked out of service. */
    public Set<Expression> seriesIn(EObject root) {
        if (root instanceof Literal) {
            return Set.of();
        }
        Set<Expression> series = new LinkedHashSet<>();
        Set<Parameter> followed = new HashSet<>(replaced.keySet());
        Deque<EObject> open = new ArrayDeque<>(List.of(root));
        while (!open.isEmpty()) {
            EObject object = open.remove();
            if (object instanceof SeriesLiteral || object instanceof SeriesFile) {
                series.add((Expression) object);
            } else if (object instanceof ParameterUse use) {
                if (use.getParameter() != null && followed.add(use.getParameter())) {
                    open.add(use.getParameter());
                }
            } else if (!(object instanceof Literal)
                    && !(object instanceof Element element && element.isOutOfService())) {
                for (EObject content : Contents.of(object)) {
                    if (!(content instanceof Literal)) {
                        open.add(content);
                    }
                }
            }
        }
        return series;
    }

    /** A time or duration in whole minutes; the greatest long for {@code unlimited}. */
    public long minutes(@Nullable Expression expression, long ifAbsent) {
        return expression == null ? ifAbsent : Math.round(60 * value(expression));
    }

    public static Evaluator ofDeclaredValues() {
        return new Evaluator(Map.of());
    }

    /** The parameters that do not have their declared values, in the order given. */
    public Map<Parameter, Amount> replaced() {
        return replaced;
    }

    /** The value in base units; infinite only for {@code unlimited}. */
    public double value(Expression expression) {
        return amount(expression).value();
    }

    public double value(@Nullable Expression expression, double ifAbsent) {
        return expression == null ? ifAbsent : value(expression);
    }

    /** The MW of a quantity that is either a power or a share of {@code whole}. */
    public double power(Expression expression, double whole) {
        Amount amount = amount(expression);
        return amount.isShare() ? amount.value() * whole : amount.value();
    }

    /** The value with its dimension. Throws {@link QuantityException} if it has none. */
    public Amount amount(Expression expression) {
        if (expression instanceof Literal literal) {
            return inUnit(literal.getValue(), literal.getUnit(), literal);
        }
        if (expression instanceof SeriesLiteral inline) {
            return inUnit(covered(mean(inline), inline), inline.getUnit(), inline);
        }
        if (expression instanceof SeriesFile file) {
            return inUnit(covered(mean(file), file), file.getUnit(), file);
        }
        if (expression instanceof Moment moment) {
            return sinceOrigin(moment);
        }
        if (expression instanceof ParameterUse use) {
            return parameter(use);
        }
        if (expression instanceof Negation negation) {
            Amount operand = part(negation, negation.getOperand());
            return new Amount(0 - operand.value(), operand.dimension(), operand.bare());
        }
        if (expression instanceof Arithmetic arithmetic) {
            return finite(arithmetic(arithmetic), arithmetic);
        }
        return Amount.bare(Double.POSITIVE_INFINITY);
    }

    private double mean(SeriesLiteral inline) {
        List<Double> values = inline.getValues();
        long step = minutes(inline.getStep(), 60);
        if (values.isEmpty() || step < 1 || step > Integer.MAX_VALUE) {
            throw new QuantityException(
                    Fault.INCOMPLETE, inline, "a series needs values, and a step of a minute or more");
        }
        Period when = period;
        Calendar dates = calendar;
        return when == null || dates == null
                ? values.get(0)
                : TimeSeries.mean(
                        values::get, values.size(), (int) step, when.start() - dates.origin(), when.minutes());
    }

    private double mean(SeriesFile file) {
        TimeSeries data = file.getData();
        if (data == null) {
            throw new QuantityException(Fault.INCOMPLETE, file, "the series has not been read");
        }
        Period when = period;
        double mean = when == null
                ? data.get(0)
                : data.mean(new Period(when.start() - minutes(file.getShift(), 0), when.minutes()));
        return file.isSetPeak() ? mean / data.greatest() * file.getPeak() : mean;
    }

    private double covered(double mean, Expression series) {
        Period when = period;
        Calendar dates = calendar;
        if (Double.isNaN(mean) && when != null && dates != null) {
            throw new QuantityException(
                    Fault.OUT_OF_TIME, series, "the series has no value for " + dates.describe(when.start()));
        }
        return mean;
    }

    private Amount sinceOrigin(Moment moment) {
        Calendar dates = calendar;
        if (dates != null && !dates.dated()) {
            throw new QuantityException(
                    Fault.OUT_OF_TIME, moment, "a date needs a study with a start; give the study one");
        }
        try {
            long time = dates == null
                    ? Calendar.parse(moment.getText(), ZoneOffset.UTC)
                    : Calendar.parse(moment.getText(), dates.clock()) - dates.origin();
            return new Amount(time / 60.0, Dimension.TIME, false);
        } catch (DateTimeException e) {
            throw new QuantityException(
                    Fault.OUT_OF_TIME,
                    moment,
                    "this is not a date; write one as \"2020-03-01\" or \"2020-03-01T06:00\"");
        }
    }

    private static Amount inUnit(double number, @Nullable String symbol, Expression literal) {
        if (symbol == null) {
            return finite(Amount.bare(number), literal);
        }
        Unit unit = Unit.of(symbol);
        if (unit == null) {
            throw new QuantityException(Fault.WRONG_UNIT, literal, "'" + symbol + "' is not a known unit");
        }
        return finite(unit.times(number), literal);
    }

    private Amount parameter(ParameterUse use) {
        Parameter parameter = use.getParameter();
        if (parameter == null || parameter.eIsProxy()) {
            throw new QuantityException(Fault.INCOMPLETE, use, "the parameter is not declared");
        }
        if (known.containsKey(parameter)) {
            return known.get(parameter);
        }
        if (!underWay.add(parameter)) {
            throw new QuantityException(
                    Fault.CIRCULAR,
                    use,
                    "parameter " + parameter.getName() + " depends on itself; give it a value that does not");
        }
        try {
            Amount amount = replaced.containsKey(parameter)
                    ? replacement(use, replaced.get(parameter))
                    : part(use, parameter.getValue());
            known.put(parameter, amount);
            return amount;
        } finally {
            underWay.remove(parameter);
        }
    }

    private Amount replacement(ParameterUse use, Amount given) {
        if (!given.bare() || !Double.isFinite(given.value())) {
            return given;
        }
        try {
            // A replaced series need not cover the run, so its kind is read outside any period.
            Evaluator timeless = period == null ? this : new Evaluator(replaced, calendar, null);
            boolean share = timeless.part(use, use.getParameter().getValue()).isShare();
            return share ? new Amount(given.value(), Dimension.NONE, false) : given;
        } catch (QuantityException e) {
            // The declared value is not in use, so it need not have a value at this point.
            return given;
        }
    }

    private Amount arithmetic(Arithmetic arithmetic) {
        Amount left = part(arithmetic, arithmetic.getLeft());
        Amount right = part(arithmetic, arithmetic.getRight());
        if (Double.isInfinite(left.value()) || Double.isInfinite(right.value())) {
            throw new QuantityException(
                    Fault.NOT_FINITE, arithmetic, "unlimited cannot be part of a calculation; write it by itself");
        }
        boolean bare = left.bare() && right.bare();
        Operator operator = arithmetic.getOperator();
        if (operator == Operator.TIMES) {
            return new Amount(left.value() * right.value(), left.dimension().times(right.dimension()), bare);
        }
        if (operator == Operator.DIVIDED_BY) {
            return new Amount(left.value() / right.value(), left.dimension().over(right.dimension()), bare);
        }
        if (!left.dimension().equals(right.dimension())) {
            throw new QuantityException(
                    Fault.WRONG_UNIT,
                    arithmetic,
                    "the two sides of this sum are in different kinds of unit; give both a unit of the same kind");
        }
        double sign = operator == Operator.PLUS ? 1 : -1;
        return new Amount(left.value() + sign * right.value(), left.dimension(), bare);
    }

    private Amount part(Expression whole, @Nullable Expression part) {
        if (part == null) {
            throw new QuantityException(Fault.INCOMPLETE, whole, "a value is missing");
        }
        return amount(part);
    }

    private static Amount finite(Amount amount, Expression expression) {
        if (!Double.isFinite(amount.value())) {
            throw new QuantityException(
                    Fault.NOT_FINITE,
                    expression,
                    "this is not a finite number; look for a division by zero or a number that is too large");
        }
        return amount;
    }
}
