package org.gridclear.model.validation;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Literal;
import org.gridclear.model.market.Moment;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.market.Spell;
import org.gridclear.model.market.Study;
import org.gridclear.model.quantity.Amount;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.quantity.QuantityException;
import org.gridclear.model.time.Period;
import org.gridclear.model.time.Span;

/**
 * The quantities of a model at one parameter point, and perhaps in one period. A quantity that breaks a rule is reported
 * and comes back as NaN. So does, without a report, one that uses a series outside a period or a date outside a run.
 * Every comparison with NaN is false, so a rule that is written as "report if wrong" raises no second finding.
 */
final class Values {
    /** The least size of a number that others are divided by. */
    static final double SMALLEST = 1e-9;

    /** The relative error that binary arithmetic may leave in a sum or a change of unit. */
    private static final double ROUNDING = 1e-12;

    private static final Amount FAULTY = Amount.bare(Double.NaN);

    /** The latest value of a quantity during a walk through periods. */
    private static final class Cell {
        private final Measure measure;
        private final boolean varies;
        private @Nullable Period period;
        private Amount amount = FAULTY;

        Cell(Measure measure, boolean varies) {
            this.measure = measure;
            this.varies = varies;
        }
    }

    private final Formulas formulas;
    private final Findings findings;
    private final @Nullable Study study;
    private final Map<Expression, Cell> cells = new HashMap<>();
    private final PeriodFindings periodFindings = new PeriodFindings();
    private Evaluator evaluator;
    private @Nullable Span span;
    private @Nullable Period period;
    private Set<Parameter> used = Set.of();
    private Set<Expression> timed = Set.of();

    /** The study is the one that the point belongs to, or null for the declared values. */
    Values(Evaluator evaluator, Formulas formulas, Findings findings, @Nullable Study study) {
        this.evaluator = evaluator;
        this.formulas = formulas;
        this.findings = findings;
        this.study = study;
    }

    static boolean exceeds(double value, double bound) {
        return value > bound + ROUNDING * Math.abs(bound);
    }

    Evaluator evaluator() {
        return evaluator;
    }

    /** The same point in a run, where dates have values. */
    Values in(Span run) {
        Values values = new Values(evaluator.on(run.calendar()), formulas, findings, study);
        values.span = run;
        return values;
    }

    /** Checks rules from one time to another, {@code stride} minutes at once. Findings count periods of {@code step}. */
    void walk(long from, long to, int step, long stride, BiConsumer<Values, Period> rules) {
        Span run = requireNonNull(span);
        Values values = in(run);
        for (long time = from; time < to; time += stride) {
            Period now = new Period(time, (int) Math.min(stride, to - time));
            values.period = now;
            values.evaluator = evaluator.during(run.calendar(), now);
            rules.accept(values, now);
        }
        values.periodFindings.reportTo(findings, point(), run.calendar(), step);
    }

    /** Rules that read only constants need no check in a period. */
    boolean inPeriod() {
        return period != null;
    }

    /** Whether the values are those that an initial state has to fit. */
    boolean atStart() {
        Period now = period;
        return now == null || now.start() == requireNonNull(span).start();
    }

    /** Whether any of some valid spells holds in the period or, outside a period, always. */
    boolean covers(List<Spell> spells) {
        Period now = period;
        Span run = span;
        for (Spell spell : spells) {
            double from = TimeRules.from(spell, this);
            double to = TimeRules.to(spell, this);
            if (now == null || run == null
                    ? Double.isInfinite(from) && Double.isInfinite(to)
                    : run.covers(Math.round(60 * from), Math.round(60 * to), now.start())) {
                return true;
            }
        }
        return false;
    }

    /** Checks rules, and notes what they read. */
    Recheck watch(Consumer<Values> rules) {
        forgetUses();
        rules.accept(this);
        Recheck recheck = new Recheck(used, timed, rules);
        forgetUses();
        return recheck;
    }

    /** Keeps the parameters read so far out of later messages. */
    void forgetUses() {
        used = Set.of();
        timed = Set.of();
    }

    /** Reports a breach that may hold only at this point or in this period, and names them. */
    void report(Rule rule, EObject place, String message) {
        Period now = period;
        if (now != null) {
            periodFindings.add(rule, place, message, now);
            return;
        }
        Set<Parameter> replaced = evaluator.replaced().keySet();
        boolean general = study == null ? Collections.disjoint(used, replaced) : replaced.isEmpty() && span == null;
        findings.add(rule, place, general ? message : message + " (" + point() + ")");
    }

    private String point() {
        Study from = study;
        StringJoiner settings = new StringJoiner(", ", " with ", "").setEmptyValue("");
        evaluator
                .replaced()
                .forEach((parameter, amount) -> settings.add(Phrases.name(parameter) + " = " + Phrases.amount(amount)));
        return ((from == null ? "" : "in " + Phrases.of(from)) + settings).strip();
    }

    /** Reports a breach that holds at every point. */
    void reportAlways(Rule rule, EObject place, String message) {
        findings.add(rule, place, message);
    }

    /** Checks the kind of each quantity in an object and its parts and, if the object is in use, its size. */
    void checkQuantities(EObject object, boolean inUse) {
        // A walk checks those that vary.
        if (inPeriod()) {
            return;
        }
        List<EReference> features = object.eClass().getEAllContainments();
        for (int i = 0; i < features.size(); i++) {
            Object content = object.eGet(features.get(i));
            if (content instanceof Expression quantity) {
                if (inUse) {
                    amount(quantity);
                } else {
                    measured(quantity, Measure.of(object, features.get(i)));
                }
            } else if (content instanceof EObject part) {
                checkQuantities(part, inUse);
            } else if (content instanceof List<?> parts) {
                for (Object part : parts) {
                    checkQuantities((EObject) requireNonNull(part), inUse);
                }
            }
        }
    }

    /** The series that a quantity uses at this point. */
    Set<Expression> seriesIn(Expression quantity) {
        Formulas.Formula formula = formulas.of(quantity);
        return formula.series().isEmpty()
                        || Collections.disjoint(
                                formula.uses(), evaluator.replaced().keySet())
                ? formula.series()
                : evaluator.seriesIn(quantity);
    }

    boolean isDated(Expression quantity) {
        return formulas.of(quantity).dated();
    }

    /** The value of an expression, of whatever kind. Outside a period or run, only its kind may be relied on. */
    Amount evaluate(Expression quantity) {
        Formulas.Formula formula = formulas.of(quantity);
        if (!formula.uses().isEmpty() && !inPeriod()) {
            used = used.isEmpty() ? new HashSet<>() : used;
            used.addAll(formula.uses());
        }
        if (!formula.sound()) {
            findings.countFault();
            return FAULTY;
        }
        if (!inPeriod()
                && !formula.series().isEmpty()
                && !seriesIn(quantity).stream().allMatch(series -> TimeRules.isPlaced(series, this))) {
            return FAULTY;
        }
        try {
            return evaluator.amount(quantity);
        } catch (QuantityException e) {
            Rule rule = switch (e.fault()) {
                case WRONG_UNIT -> Rule.WRONG_UNIT;
                case NOT_FINITE -> Rule.NOT_FINITE;
                case CIRCULAR -> Rule.CIRCULAR_PARAMETER;
                case INCOMPLETE -> Rule.MISSING_ATTRIBUTE;
                case OUT_OF_TIME -> e.expression() instanceof Moment ? Rule.BAD_DATE : Rule.SERIES_TOO_SHORT;
            };
            if (rule == Rule.NOT_FINITE && isOpen(quantity)) {
                // The first value of a series may lie outside every run.
                return Amount.bare(0);
            }
            report(rule, e.expression(), "in " + Phrases.of(e.expression()) + ", " + e.getMessage());
            return FAULTY;
        }
    }

    /** Whether the value has to wait for a period or a run. */
    private boolean isOpen(Expression quantity) {
        return !(quantity instanceof Literal)
                && !inPeriod()
                && (!seriesIn(quantity).isEmpty() || span == null && isDated(quantity));
    }

    private Amount measured(Expression quantity, Measure measure) {
        Amount amount = evaluate(quantity);
        return amount == FAULTY || MeasureRules.isOfKind(quantity, amount, measure, this) ? amount : FAULTY;
    }

    /** The value of a quantity, checked for its kind and size. */
    Amount amount(Expression quantity) {
        if (!inPeriod()) {
            return checked(quantity, Measure.of(quantity));
        }
        Cell cell = cells.computeIfAbsent(
                quantity, key -> new Cell(Measure.of(key), !seriesIn(key).isEmpty()));
        if (cell.period == null || cell.varies && cell.period != period) {
            cell.amount = checked(quantity, cell.measure);
            cell.period = period;
        }
        return cell.amount;
    }

    private Amount checked(Expression quantity, Measure measure) {
        Amount amount = measured(quantity, measure);
        if (amount != FAULTY && isOpen(quantity)) {
            timed = timed.isEmpty() ? new LinkedHashSet<>() : timed;
            timed.add(quantity);
            return new Amount(Double.NaN, amount.dimension(), amount.bare());
        }
        return amount == FAULTY || MeasureRules.isOfSize(quantity, amount, measure, this) ? amount : FAULTY;
    }

    /** Ends a message about a number beyond the size that its measure allows. */
    static String tooLarge(Measure measure) {
        return ", which is too large to solve reliably; keep its size within " + Phrases.number(measure.largest());
    }

    /** In base units. */
    double of(@Nullable Expression quantity, double ifAbsent) {
        return quantity == null ? ifAbsent : amount(quantity).value();
    }

    /** The quantity that a feature holds. Reports it if there is none. */
    @Nullable
    Expression required(EObject owner, EReference feature) {
        Expression quantity = (Expression) owner.eGet(feature);
        if (quantity == null) {
            reportAlways(
                    Rule.MISSING_ATTRIBUTE,
                    owner,
                    Phrases.of(owner) + " has no " + feature.getName() + "; state it as "
                            + Measure.of(owner, feature).wanted());
        }
        return quantity;
    }

    double notNegative(@Nullable Expression quantity, double ifAbsent) {
        if (quantity == null) {
            return ifAbsent;
        }
        Amount amount = amount(quantity);
        if (amount.value() < 0) {
            report(
                    Rule.NEGATIVE_VALUE,
                    quantity,
                    Phrases.of(quantity) + " is " + Phrases.amount(amount) + "; make it 0 or more");
            return Double.NaN;
        }
        return amount.value();
    }

    double positive(@Nullable Expression quantity, double ifAbsent) {
        if (quantity == null) {
            return ifAbsent;
        }
        Amount amount = amount(quantity);
        if (amount.value() <= 0) {
            report(
                    Rule.NOT_POSITIVE,
                    quantity,
                    Phrases.of(quantity) + " is " + Phrases.amount(amount) + "; make it greater than 0");
            return Double.NaN;
        }
        if (amount.value() < SMALLEST) {
            report(
                    Rule.TOO_SMALL,
                    quantity,
                    Phrases.of(quantity) + " is " + Phrases.amount(amount)
                            + ", which is too small to solve reliably; make it at least " + Phrases.number(SMALLEST));
            return Double.NaN;
        }
        return amount.value();
    }

    /** A bound in MW, which may be infinite only on the side of {@code open}. */
    double bound(@Nullable Expression quantity, double ifAbsent, double open) {
        double value = of(quantity, ifAbsent);
        if (quantity != null && value == -open) {
            report(
                    Rule.NOT_FINITE,
                    quantity,
                    Phrases.of(quantity) + " is " + Phrases.number(value) + ", which no power can meet; write "
                            + Phrases.number(open) + " for no bound");
            return Double.NaN;
        }
        return value;
    }

    /** A share of at least 0 and at most 1, or below 1 if it cannot be {@code whole}. */
    double share(@Nullable Expression quantity, double ifAbsent, boolean whole) {
        double share = of(quantity, ifAbsent);
        if (quantity != null && (share < 0 || share > 1 || share == 1 && !whole)) {
            report(
                    Rule.OUT_OF_RANGE,
                    quantity,
                    Phrases.of(quantity) + " is " + Phrases.number(100 * share) + " %; make it at least 0 and "
                            + (whole ? "at most" : "below") + " 100 %");
            return Double.NaN;
        }
        return share;
    }
}
