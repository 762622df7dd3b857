package org.gridclear.model.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Arithmetic;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Literal;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.Negation;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.market.ParameterUse;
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
     */
    record Formula(boolean sound, Set<Parameter> uses, int height) {}

    private static final Formula CONSTANT = new Formula(true, Set.of(), 1);
    private static final Formula BROKEN = new Formula(false, Set.of(), 1);

    private final Findings findings;
    private final Map<EObject, Formula> known = new IdentityHashMap<>();
    private final List<Parameter> underWay = new ArrayList<>();
    private final Map<String, Literal> firstInCurrency = new LinkedHashMap<>();

    Formulas(Findings findings) {
        this.findings = findings;
    }

    /** Of an expression that is not part of another. */
    Formula of(Expression quantity) {
        if (quantity instanceof Literal literal) {
            noteCurrency(literal);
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
            noteCurrency(literal);
        } else if (part instanceof Negation negation) {
            formula = above(scan(negation.getOperand(), whole, depth + 1), CONSTANT);
        } else if (part instanceof Arithmetic arithmetic) {
            formula =
                    above(scan(arithmetic.getLeft(), whole, depth + 1), scan(arithmetic.getRight(), whole, depth + 1));
        } else if (part instanceof ParameterUse use) {
            formula = use(use, depth);
        }
        return formula.sound() && formula.height() > DEEPEST ? tooDeep(whole) : formula;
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
        return above(declared(parameter, depth + 1), new Formula(true, Set.of(parameter), 1));
    }

    private static Formula above(Formula left, Formula right) {
        Set<Parameter> uses = left.uses().isEmpty() ? right.uses() : left.uses();
        if (!uses.containsAll(right.uses())) {
            uses = new HashSet<>(uses);
            uses.addAll(right.uses());
        }
        return new Formula(left.sound() && right.sound(), uses, Math.max(left.height(), right.height()) + 1);
    }

    private Formula tooDeep(Expression whole) {
        findings.add(
                Rule.TOO_DEEP,
                whole,
                Phrases.of(whole) + " is part of a calculation more than " + DEEPEST
                        + " steps deep; write some of it as a number");
        return BROKEN;
    }

    private void noteCurrency(Literal literal) {
        String symbol = literal.getUnit();
        Unit unit = symbol == null ? null : Unit.of(symbol);
        String currency = unit == null ? null : unit.currency();
        if (currency == null || firstInCurrency.containsKey(currency)) {
            return;
        }
        if (!firstInCurrency.isEmpty()) {
            Map.Entry<String, Literal> first =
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
