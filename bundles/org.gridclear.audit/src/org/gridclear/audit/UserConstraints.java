package org.gridclear.audit;

import java.util.List;
import org.gridclear.model.market.ConstraintResult;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Information;
import org.gridclear.model.market.Measured;
import org.gridclear.model.market.Term;
import org.gridclear.model.market.UserConstraint;

/** Users' constraints have the values reported, within their bounds, and shadow prices only where they bind. */
final class UserConstraints {
    private final SystemView system;
    private final Objections objections;

    UserConstraints(SystemView system, Objections objections) {
        this.system = system;
        this.objections = objections;
    }

    /** Checks all periods of one stage and outcome. */
    void check(List<Slice> row) {
        Slice first = row.get(0);
        for (ConstraintResult result : first.sheet().result().getConstraints()) {
            UserConstraint constraint = result.getConstraint();
            if (constraint.isTotal()) {
                Sum total = new Sum();
                row.forEach(slice -> add(constraint, slice, total));
                String place = first.row() + ", cycle from "
                        + system.describe(first.period().start());
                double value = result.getValue().get(first.scenario());
                double shadowPrice = result.getShadowPrice().get(first.scenario());
                if (binds(objections.about(place, constraint), constraint, first, value, shadowPrice, total)) {
                    row.forEach(slice -> bind(constraint, slice));
                }
                continue;
            }
            for (Slice slice : row) {
                Sum sum = new Sum();
                add(constraint, slice, sum);
                double value = slice.read(result.getValue());
                double shadowPrice = slice.read(result.getShadowPrice());
                if (binds(objections.about(slice, constraint), constraint, slice, value, shadowPrice, sum)) {
                    bind(constraint, slice);
                }
            }
        }
    }

    /** Checks one value, and tells whether the constraint may have a part in the prices. */
    private static boolean binds(
            Subject subject, UserConstraint constraint, Slice slice, double value, double shadowPrice, Sum sum) {
        double least = SystemView.lowerBound(slice.values().value(constraint.getAtLeast(), Double.NEGATIVE_INFINITY));
        double most = slice.values().value(constraint.getAtMost(), Double.POSITIVE_INFINITY);
        double tolerance = Measure.NUMBER.tolerance(sum.scale());
        subject.claim("value", Measure.NUMBER, value).is("its terms sum to", sum);
        Subject.Claim terms = subject.claim("the sum of its terms", Measure.NUMBER, sum.value());
        terms.isAtLeast("the least allowed is", least, tolerance);
        terms.isAtMost("the most allowed is", most, tolerance);
        boolean atLeast = sum.value() <= least + tolerance;
        boolean atMost = sum.value() >= most - tolerance;
        if (slice.rules().sees() == Information.SCENARIOS) {
            return true;
        }
        if (slice.pricesFitSchedule() && !Double.isNaN(shadowPrice)) {
            Subject.Claim claim = subject.claim("shadow price", Measure.NUMBER, shadowPrice);
            if (!atLeast) {
                claim.isAtMost("off its lower bound it is at most", 0, slice.priceTolerance(0));
            }
            if (!atMost) {
                claim.isAtLeast("off its upper bound it is at least", 0, slice.priceTolerance(0));
            }
        }
        return atLeast || atMost;
    }

    private void add(UserConstraint constraint, Slice slice, Sum sum) {
        double hours = constraint.isTotal() ? slice.hours() : 1;
        for (Term term : constraint.getTerms()) {
            double factor = slice.values().value(term.getFactor(), 1);
            int connection = system.number(term.getConnection());
            if (connection >= 0) {
                sum.add(factor * hours * slice.flow(slice.corridors().get(connection)));
            }
            int gas = Burner.GASES.indexOf(term.getQuantity());
            for (Party party : members(term, slice)) {
                if (gas < 0) {
                    sum.add(factor * hours * quantity(term.getQuantity(), party, slice));
                } else if (party instanceof Unit unit) {
                    double heat = hours * slice.heat(unit)
                            + (constraint.isTotal() ? slice.start(unit).heat() : 0);
                    sum.add(factor * unit.burner().rates()[gas] * heat);
                }
            }
        }
    }

    private static double quantity(Measured quantity, Party party, Slice slice) {
        if (quantity == Measured.ONLINE) {
            return party instanceof Unit unit && slice.isOn(unit) ? 1 : 0;
        }
        if (quantity == Measured.LEVEL) {
            return party instanceof Party.Storage store ? slice.level(store) : 0;
        }
        return slice.power(party);
    }

    private void bind(UserConstraint constraint, Slice slice) {
        for (Term term : constraint.getTerms()) {
            int connection = system.number(term.getConnection());
            if (connection >= 0) {
                slice.bindings().corridors.set(connection);
            }
            if (term.getQuantity() != Measured.ONLINE) {
                members(term, slice).forEach(party -> slice.bindings().parties.set(party.index()));
            }
        }
    }

    private List<Party> members(Term term, Slice slice) {
        if (term.getParticipant() == null && Burner.GASES.contains(term.getQuantity())) {
            return slice.parties().stream()
                    .filter(party -> party.element() instanceof Generator)
                    .toList();
        }
        int index = system.number(term.getParticipant());
        return index < 0 ? List.of() : List.of(slice.parties().get(index));
    }
}
