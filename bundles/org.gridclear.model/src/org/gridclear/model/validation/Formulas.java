package org.gridclear.model.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Arithmetic;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Literal;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.Moment;
import org.gridclear.model.market.Negation;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.market.ParameterUse;
import org.gridclear.model.market.SeriesFile;
import org.gridclear.model.market.SeriesLiteral;
import org.gridclear.model.quantity.Unit;

/**
 * The rules that an expression must meet at every parameter point alike: it is whole, it does not go in a circle, it is
 * shallow enough to evaluate, and it keeps to the model's currency.
 */
final class Formulas {
    /** Evaluation is recursive, and this depth fits in any thread's stack. */
    private static final int DEEPEST = 500;

    /**
     * What an expression is made of.
     *
     * @param sound whether it may be evaluated; if not, the cause has been reported
     * @param uses the parameters that it uses, directly or through others
     * @param series the series that it uses at the declared values
     * @param dated whether it uses a date
     */
    record Formula(boolean sound, Set<Parameter> uses, Set<Expression> series, boolean dated, int height) {}

    private static final Formula CONSTANT = new Formula(true, Set.of(), Set.of(), false, 1);
    private static final Formula DATE = new Formula(true, Set.of(), Set.of(), true, 1);
    private static final Formula BROKEN = new Formula(false, Set.of(), Set.of(), false, 1);

    private final Findings findings;
    private final Map<EObject, Formula> known = new IdentityHashMap<>();
    private final List<Parameter> underWay = new ArrayList<>();
    private final Map<String, Expression> firstInCurrency = new LinkedHashMap<>();
    private final Set<Parameter> timeParameters = new HashSet<>();

    Formulas(Findings findings) {
        this.findings = findings;
    }

    /** Of an expression that is not part of another. */
    Formula of(Expression quantity) {
        if (quantity instanceof Literal literal) {
            noteCurrency(literal, literal.getUnit());
            return CONSTANT;
        }
        if (!known.containsKey(quantity)) {
            known.put(quantity, scan(quantity, quantity, 1));
        }
        return known.get(quantity);
    }

    /** Of the declared value of a parameter. */
    Formula of(Parameter parameter) {
        return declared(parameter, 1);
    }

    /** The parameters met so far whose replacement removes or moves a series, and so may change the span of a run. */
    Set<Parameter> timeParameters() {
        return timeParameters;
    }

    private Formula declared(Parameter parameter, int depth) {
        if (known.containsKey(parameter)) {
            return known.get(parameter);
        }
        Expression value = parameter.getValue();
        Formula formula = BROKEN;
        if (value == null) {
            findings.add(Rule.MISSING_ATTRIBUTE, parameter, Phrases.of(parameter) + " has no value; give it one");
        } else {
            underWay.add(parameter);
            formula = scan(value, value, depth);
            underWay.remove(underWay.size() - 1);
        }
        if (!formula.series().isEmpty()) {
            timeParameters.add(parameter);
        }
        known.put(parameter, formula);
        return formula;
    }

    private Formula scan(@Nullable Expression part, Expression whole, int depth) {
        if (part == null) {
            findings.add(
                    Rule.MISSING_ATTRIBUTE,
                    whole,
                    "an operand is missing in " + Phrases.of(whole) + "; complete the calculation");
            return BROKEN;
        }
        if (depth > DEEPEST) {
            return tooDeep(whole);
        }
        Formula formula = CONSTANT;
        if (part instanceof Literal literal) {
            noteCurrency(literal, literal.getUnit());
        } else if (part instanceof Negation negation) {
            formula = above(scan(negation.getOperand(), whole, depth + 1), CONSTANT);
        } else if (part instanceof Arithmetic arithmetic) {
            formula =
                    above(scan(arithmetic.getLeft(), whole, depth + 1), scan(arithmetic.getRight(), whole, depth + 1));
        } else if (part instanceof ParameterUse use) {
            formula = use(use, depth);
        } else if (part instanceof SeriesLiteral inline) {
            noteCurrency(inline, inline.getUnit());
            formula = series(inline, inline.getStep(), depth);
        } else if (part instanceof SeriesFile file) {
            noteCurrency(file, file.getUnit());
            formula = series(file, file.getShift(), depth);
        } else if (part instanceof Moment moment) {
            formula = TimeRules.isDate(moment.getText(), moment, null, findings) ? DATE : BROKEN;
        }
        return formula.sound() && formula.height() > DEEPEST ? tooDeep(whole) : formula;
    }

    /** The timing is its step or its shift. */
    private Formula series(Expression series, @Nullable Expression timing, int depth) {
        Formula inner = timing == null ? CONSTANT : scan(timing, timing, depth + 1);
        timeParameters.addAll(inner.uses());
        return above(inner, new Formula(TimeRules.hasValues(series, findings), Set.of(), Set.of(series), false, 1));
    }

    private Formula use(ParameterUse use, int depth) {
        Parameter parameter = use.getParameter();
        if (!References.require(use, MarketPackage.Literals.PARAMETER_USE__PARAMETER, parameter, findings)) {
            return BROKEN;
        }
        int start = underWay.indexOf(parameter);
        if (start >= 0) {
            List<Parameter> between = underWay.subList(start + 1, underWay.size());
            findings.add(
                    Rule.CIRCULAR_PARAMETER,
                    parameter,
                    Phrases.of(parameter) + " depends on itself"
                            + (between.isEmpty() ? "" : " through " + Phrases.names("parameter", "parameters", between))
                            + "; give it a value that does not");
            return BROKEN;
        }
        return above(declared(parameter, depth + 1), new Formula(true, Set.of(parameter), Set.of(), false, 1));
    }

    private static Formula above(Formula left, Formula right) {
        return new Formula(
                left.sound() && right.sound(),
                union(left.uses(), right.uses()),
                union(left.series(), right.series()),
                left.dated() || right.dated(),
                Math.max(left.height(), right.height()) + 1);
    }

    private static <T> Set<T> union(Set<T> left, Set<T> right) {
        if (left.isEmpty() || left.containsAll(right)) {
            return left.isEmpty() ? right : left;
        }
        Set<T> both = new LinkedHashSet<>(left);
        both.addAll(right);
        return both;
    }

    private Formula tooDeep(Expression whole) {
        findings.add(
                Rule.TOO_DEEP,
                whole,
                Phrases.of(whole) + " is part of a calculation more than " + DEEPEST
                        + " steps deep; write some of it as a number");
        return BROKEN;
    }

    private void noteCurrency(Expression literal, @Nullable String symbol) {
        Unit unit = symbol == null ? null : Unit.of(symbol);
        String currency = unit == null ? null : unit.currency();
        if (currency == null || firstInCurrency.containsKey(currency)) {
            return;
        }
        if (!firstInCurrency.isEmpty()) {
            Map.Entry<String, Expression> first =
                    firstInCurrency.entrySet().iterator().next();
            findings.add(
                    Rule.MIXED_CURRENCIES,
                    literal,
                    Phrases.of(literal) + " is in " + currency + ", but " + Phrases.of(first.getValue()) + " is in "
                            + first.getKey() + "; convert all amounts to one currency");
        }
        firstInCurrency.put(currency, literal);
    }
}
