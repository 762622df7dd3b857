package org.gridclear.dsl.ide;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.dsl.syntax.Lexeme;
import org.gridclear.dsl.syntax.Lexemes;
import org.gridclear.dsl.syntax.Meaning;
import org.gridclear.dsl.syntax.Wording;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Literal;
import org.gridclear.model.market.Moment;
import org.gridclear.model.market.Named;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.market.ParameterUse;
import org.gridclear.model.market.SeriesFile;
import org.gridclear.model.market.SeriesLiteral;
import org.gridclear.model.quantity.Amount;
import org.gridclear.model.quantity.Decimals;
import org.gridclear.model.quantity.Dimension;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.quantity.QuantityException;
import org.gridclear.model.quantity.Unit;

/** What a hover says of a word, in plain text. */
public record Explanation(Extent extent, List<String> paragraphs) {
    /** In these, and in no others, the value in base units needs no factor. */
    private static final List<String> BASE_UNITS = List.of(
            "MW",
            "MWh",
            "h",
            "MW/h",
            "rad",
            "tonne",
            "tonne/MWh",
            "tonne/h",
            "EUR",
            "EUR/MWh",
            "EUR/h",
            "EUR/MW2h",
            "EUR/tonne");

    /** Null where there is nothing to say. */
    public static @Nullable Explanation at(Workspace workspace, Document document, int offset) {
        int number = document.indexAt(offset);
        if (number < 0) {
            return null;
        }
        Lexeme lexeme = document.lexemes().get(number);
        Meaning meaning = lexeme.meaning();
        if (meaning == null || offset > lexeme.end()) {
            return null;
        }
        List<String> paragraphs = new ArrayList<>();
        boolean name = lexeme.is(Meaning.Kind.DECLARATION) || lexeme.is(Meaning.Kind.REFERENCE);
        if (!name) {
            paragraphs.add(Documentation.of(meaning.subject()));
        }
        if (name || lexeme.inQuantity()) {
            Index index = new Index(workspace, document);
            Index.Occurrence occurrence = name ? index.at(lexeme.start()) : null;
            Named target = occurrence == null ? null : occurrence.target();
            if (target != null) {
                String value = target instanceof Parameter parameter ? value(parameter.getValue()) : "";
                paragraphs.add(Wording.kind(target.eClass()) + " " + Lexemes.name(target.getName())
                        + (value.isEmpty() ? "" : " = " + value));
                paragraphs.add(Documentation.of(target.eClass()));
            }
            Expression quantity = lexeme.inQuantity() ? quantityIn(document.quantityAround(number), index) : null;
            String value = quantity == null || quantity instanceof ParameterUse ? "" : value(quantity);
            paragraphs.add(value.isEmpty() ? "" : "Value: " + value);
        }
        paragraphs.removeIf(String::isEmpty);
        return paragraphs.isEmpty() ? null : new Explanation(Extent.of(lexeme), paragraphs);
    }

    private static @Nullable Expression quantityIn(Extent extent, Index index) {
        for (var contents = index.root().eAllContents(); contents.hasNext(); ) {
            if (contents.next() instanceof Expression quantity) {
                int start = index.startOf(quantity, null).start();
                if (start >= extent.start() && start < extent.end()) {
                    return quantity;
                }
                contents.prune();
            }
        }
        return null;
    }

    /** Empty for a quantity without a value, which has a finding to say why, and for one with a date. */
    private static String value(Expression quantity) {
        List<EObject> parts = new ArrayList<>(List.of(quantity));
        Set<EObject> seen = new HashSet<>();
        for (int i = 0; i < parts.size(); i++) {
            parts.addAll(parts.get(i).eContents());
            if (parts.get(i) instanceof ParameterUse use && seen.add(use.getParameter())) {
                if (use.getParameter().eIsProxy()) {
                    return "";
                }
                parts.add(use.getParameter().getValue());
            }
        }
        if (parts.stream().anyMatch(Moment.class::isInstance)) {
            return "";
        }
        if (parts.stream().anyMatch(part -> part instanceof SeriesFile || part instanceof SeriesLiteral)) {
            return "a series, with a value for each period";
        }
        try {
            return text(Evaluator.ofDeclaredValues().amount(quantity), currency(parts));
        } catch (QuantityException e) {
            return "";
        }
    }

    private static String currency(List<EObject> parts) {
        for (EObject part : parts) {
            Unit unit =
                    part instanceof Literal literal && literal.getUnit() != null ? Unit.of(literal.getUnit()) : null;
            String currency = unit == null ? null : unit.currency();
            if (currency != null) {
                return currency;
            }
        }
        return "";
    }

    private static String text(Amount amount, String currency) {
        if (Double.isInfinite(amount.value())) {
            return amount.value() > 0 ? "unlimited" : "";
        }
        String number = Decimals.plain(amount.value());
        if (amount.dimension().equals(Dimension.NONE)) {
            return amount.bare() ? number : number + " pu";
        }
        for (String symbol : BASE_UNITS) {
            Unit unit = Unit.of(symbol);
            if (unit != null && unit.dimension().equals(amount.dimension())) {
                return number + " " + symbol.replace("EUR", currency);
            }
        }
        return "";
    }
}
