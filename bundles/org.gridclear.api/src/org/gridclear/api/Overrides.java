package org.gridclear.api;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.dsl.MarketFiles;
import org.gridclear.model.market.Declaration;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Literal;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.Negation;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.quantity.Amount;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.quantity.QuantityException;
import org.gridclear.model.quantity.Unit;
import org.gridclear.model.source.Reading;
import org.gridclear.model.source.SourceText;
import org.gridclear.model.structure.VisibleFiles;

/** Reads values that are given to parameters from outside the model. */
final class Overrides {
    private Overrides() {}

    static Map<Parameter, Amount> of(Map<String, String> texts, ModelFile root) {
        VisibleFiles visible = VisibleFiles.from(root);
        List<Parameter> declared = visible.all(Parameter.class);
        Map<Parameter, Amount> amounts = new LinkedHashMap<>();
        texts.forEach((name, text) -> {
            Parameter parameter = declared.stream()
                    .filter(each -> name.equals(each.getName()))
                    .findFirst()
                    .orElseThrow(() -> UsageException.unknown("parameter", name, declared));
            Expression value = parse(name, text);
            for (String currency : currencies(List.of(value))) {
                Set<String> own = currencies(visible.files());
                if (!own.isEmpty() && !own.contains(currency)) {
                    throw refusal(name, text, "the model's money is in " + String.join(", ", own));
                }
            }
            try {
                amounts.put(
                        parameter, inDeclaredUnit(Evaluator.ofDeclaredValues().amount(value), parameter, text));
            } catch (QuantityException e) {
                throw refusal(name, text, e.getMessage());
            }
        });
        return amounts;
    }

    private static Expression parse(String name, String text) {
        Reading reading = MarketFiles.read(new SourceText("value", "parameter value = " + text), Path.of(""));
        List<Declaration> declarations = reading.root().getDeclarations();
        if (reading.findings().isEmpty()
                && declarations.size() == 1
                && declarations.get(0) instanceof Parameter parameter) {
            return parameter.getValue();
        }
        throw refusal(
                name,
                text,
                "write a number with a decimal point, and a unit if it needs one, such as 0.35 or \"120 MW\"");
    }

    /** A bare number counts in the unit in which the parameter is declared. */
    private static Amount inDeclaredUnit(Amount amount, Parameter parameter, String text) {
        Expression declared =
                parameter.getValue() instanceof Negation negation ? negation.getOperand() : parameter.getValue();
        if (!amount.bare()
                || !Double.isFinite(amount.value())
                || !(declared instanceof Literal literal)
                || literal.getUnit() == null) {
            return amount;
        }
        if (literal.getUnit().equals("%") && amount.value() != 0) {
            throw refusal(
                    parameter.getName(),
                    text,
                    "it is declared in %, so write " + text + "% or " + text + "pu to say which is meant");
        }
        Unit unit = Unit.of(literal.getUnit());
        return unit == null ? amount : unit.times(amount.value());
    }

    private static Set<String> currencies(List<? extends EObject> roots) {
        Set<String> currencies = new TreeSet<>();
        EcoreUtil.getAllContents(roots).forEachRemaining(object -> {
            Unit unit =
                    object instanceof Literal literal && literal.getUnit() != null ? Unit.of(literal.getUnit()) : null;
            String currency = unit == null ? null : unit.currency();
            if (currency != null) {
                currencies.add(currency);
            }
        });
        return currencies;
    }

    private static UsageException refusal(String name, String text, @Nullable String cause) {
        return new UsageException("parameter " + name + " cannot be set to '" + text + "': " + cause);
    }
}
