package org.gridclear.model.validation;

import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.MarketPackage.Literals;
import org.gridclear.model.market.Measured;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.Store;
import org.gridclear.model.market.Term;
import org.gridclear.model.market.UserConstraint;
import org.gridclear.model.quantity.Amount;
import org.gridclear.model.quantity.Dimension;

/** The rules for the constraints that users state. */
final class ConstraintRules {
    private ConstraintRules() {}

    static void checkReferences(UserConstraint constraint, Findings findings) {
        for (Term term : constraint.getTerms()) {
            Measured quantity = term.getQuantity();
            Participant participant = term.getParticipant();
            if (quantity == Measured.FLOW) {
                References.requireLocal(constraint, term, Literals.TERM__CONNECTION, term.getConnection(), findings);
            } else if (participant == null) {
                if (!isEmission(quantity)) {
                    findings.add(
                            Rule.WRONG_TERM,
                            term,
                            Phrases.of(term) + " does not say whose " + quantity + " it is; write " + quantity
                                    + " of and a name");
                }
            } else if (References.requireLocal(constraint, term, Literals.TERM__PARTICIPANT, participant, findings)) {
                boolean level = quantity == Measured.LEVEL;
                if (quantity != Measured.OUTPUT
                        && !(level ? participant instanceof Store : participant instanceof Generator)) {
                    findings.add(
                            Rule.WRONG_TERM,
                            term,
                            Phrases.of(term) + " sums '" + quantity + "' of " + Phrases.of(participant)
                                    + ", which has none; name a " + (level ? "store" : "generator"));
                }
            }
        }
    }

    static void checkBounds(UserConstraint constraint, Values values) {
        if (constraint.getAtLeast() == null && constraint.getAtMost() == null) {
            values.reportAlways(
                    Rule.NO_BOUND, constraint, Phrases.of(constraint) + " has no bound; add atLeast or atMost");
        }
        if (constraint.getTerms().isEmpty()) {
            values.reportAlways(
                    Rule.NO_TERMS, constraint, Phrases.of(constraint) + " has no terms; add one, as in output of G1");
            return;
        }
        Measured first = constraint.getTerms().get(0).getQuantity();
        for (Term term : constraint.getTerms()) {
            if (!dimension(term.getQuantity()).equals(dimension(first))) {
                values.reportAlways(
                        Rule.MIXED_TERMS,
                        term,
                        Phrases.of(term) + " adds '" + term.getQuantity() + "' to '" + first
                                + "', which is in another unit; state a constraint for each");
                return;
            }
        }
        double least = bound(constraint.getAtLeast(), first, constraint.isTotal(), values);
        double most = bound(constraint.getAtMost(), first, constraint.isTotal(), values);
        if (Values.exceeds(least, most)) {
            values.report(
                    Rule.MINIMUM_ABOVE_MAXIMUM,
                    constraint.getAtLeast(),
                    "the bounds of " + Phrases.of(constraint) + " cross: at least "
                            + Phrases.amount(values.amount(constraint.getAtLeast())) + " and at most "
                            + Phrases.amount(values.amount(constraint.getAtMost()))
                            + "; lower the one or raise the other");
        }
    }

    private static double bound(@Nullable Expression quantity, Measured measured, boolean total, Values values) {
        if (quantity == null) {
            return Double.NaN;
        }
        Amount amount = values.amount(quantity);
        Dimension wanted = total ? dimension(measured).times(Dimension.TIME) : dimension(measured);
        // A bare NaN is a value at fault, or one whose kind shows only in a period.
        boolean fits = amount.bare()
                ? measured == Measured.ONLINE || !(Math.abs(amount.value()) > 0)
                : amount.dimension().equals(wanted) && !amount.isShare();
        if (!fits) {
            values.report(
                    Rule.WRONG_UNIT,
                    quantity,
                    Phrases.of(quantity) + " is " + Phrases.kind(amount) + "; write it in the unit of "
                            + (total ? "the terms times hours" : "the terms") + ", as in " + example(measured, total));
            return Double.NaN;
        }
        return amount.value();
    }

    private static String example(Measured measured, boolean total) {
        return switch (measured) {
            case FLOW, OUTPUT -> total ? "50 MWh" : "50 MW";
            case ONLINE -> "2";
            case LEVEL -> total ? "50 MWh * 24 h" : "50 MWh";
            case CO2, SO2, NOX -> total ? "50 tonne" : "50 tonne/h";
        };
    }

    private static Dimension dimension(Measured measured) {
        return switch (measured) {
            case FLOW, OUTPUT -> Dimension.POWER;
            case ONLINE -> Dimension.NONE;
            case LEVEL -> Dimension.ENERGY;
            case CO2, SO2, NOX -> Dimension.MASS.over(Dimension.TIME);
        };
    }

    private static boolean isEmission(Measured measured) {
        return dimension(measured).mass() != 0;
    }
}
