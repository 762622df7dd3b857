package org.gridclear.model.validation;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.market.Study;
import org.gridclear.model.quantity.Amount;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.quantity.QuantityException;

/**
 * The quantities of a model at one parameter point. A quantity that breaks a rule is reported and comes back as NaN.
 * Every comparison with NaN is false, so a rule that is written as "report if wrong" raises no second finding.
 */
final class Values {
    /** The least size of a number that others are divided by. */
    static final double SMALLEST = 1e-9;

    /** The relative error that binary arithmetic may leave in a sum or a change of unit. */
    private static final double ROUNDING = 1e-12;

    private static final Amount FAULTY = Amount.bare(Double.NaN);

    private final Evaluator evaluator;
    private final Formulas formulas;
    private final Findings findings;
    private final @Nullable Study study;
    private Set<Parameter> used = Set.of();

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

    /** The parameters behind all quantities read since the last call. */
    Set<Parameter> takeUsed() {
        Set<Parameter> taken = used;
        used = Set.of();
        return taken;
    }

    /** Reports a breach that may hold only at this point, and names the point. */
    void report(Rule rule, EObject place, String message) {
        Study from = study;
        Map<Parameter, Amount> replaced = evaluator.replaced();
        if (replaced.isEmpty() || from == null && Collections.disjoint(used, replaced.keySet())) {
            findings.add(rule, place, message);
            return;
        }
        StringJoiner point =
                new StringJoiner(", ", from == null ? " (with " : " (in " + Phrases.of(from) + " with ", ")");
        replaced.forEach((parameter, amount) -> point.add(Phrases.name(parameter) + " = " + Phrases.amount(amount)));
        findings.add(rule, place, message + point);
    }

    /** Reports a breach that holds at every point. */
    void reportAlways(Rule rule, EObject place, String message) {
        findings.add(rule, place, message);
    }

    /** Checks that each quantity in an object and its parts has a value, of the right kind. */
    void checkUnits(EObject object) {
        List<EReference> features = object.eClass().getEAllContainments();
        for (int i = 0; i < features.size(); i++) {
            Object content = object.eGet(features.get(i));
            if (content instanceof Expression quantity) {
                measured(quantity, Measure.of(object, features.get(i)));
            } else if (content instanceof EObject part) {
                checkUnits(part);
            } else if (content instanceof List<?> parts) {
                for (Object part : parts) {
                    checkUnits((EObject) requireNonNull(part));
                }
            }
        }
    }

    /** The value of an expression, of whatever kind. */
    Amount evaluate(Expression quantity) {
        Formulas.Formula formula = formulas.of(quantity);
        if (!formula.uses().isEmpty()) {
            if (used.isEmpty()) {
                used = new HashSet<>();
            }
            used.addAll(formula.uses());
        }
        if (!formula.sound()) {
            findings.countFault();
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
                case OUT_OF_TIME -> Rule.BAD_DATE;
            };
            report(rule, e.expression(), "in " + Phrases.of(e.expression()) + ", " + e.getMessage());
            return FAULTY;
        }
    }

    private Amount measured(Expression quantity, Measure measure) {
        Amount amount = evaluate(quantity);
        if (amount == FAULTY || measure.accepts(amount)) {
            return amount;
        }
        boolean meantRelative =
                amount.isShare() && quantity.eContainmentFeature() == MarketPackage.Literals.BALANCING_OFFER__PRICE;
        report(
                Rule.WRONG_UNIT,
                quantity,
                Phrases.of(quantity) + " is " + Phrases.kind(amount) + "; write " + measure.wanted()
                        + (meantRelative ? ", or add 'of offer'" : ""));
        return FAULTY;
    }

    /** The value of a quantity, checked for its kind and size. */
    Amount amount(Expression quantity) {
        Measure measure = Measure.of(quantity.eContainer(), quantity.eContainmentFeature());
        Amount amount = measured(quantity, measure);
        if (Math.abs(amount.value()) > measure.largest() && Double.isFinite(amount.value())) {
            report(
                    Rule.TOO_LARGE,
                    quantity,
                    Phrases.of(quantity) + " is " + Phrases.amount(amount) + tooLarge(measure)
                            + (measure == Measure.POWER_LIMIT ? ", or write unlimited" : ""));
            return FAULTY;
        }
        return amount;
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
}
