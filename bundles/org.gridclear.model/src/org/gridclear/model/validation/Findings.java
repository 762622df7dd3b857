package org.gridclear.model.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.Named;
import org.gridclear.model.source.Finding;
import org.gridclear.model.source.Locator;
import org.gridclear.model.source.Position;
import org.gridclear.model.source.Severity;

/** Collects what the rules find. A rule is reported once for each place, however often it is checked there. */
final class Findings {
    /** Further warnings of one rule are counted instead of listed. */
    private static final int MOST_WARNINGS = 10;

    /** A rule at a place. */
    private record Breach(
            Rule rule, EObject object, @Nullable EStructuralFeature feature) {}

    private final Map<Breach, String> messages = new LinkedHashMap<>();
    private int faults;

    void add(Rule rule, EObject object, @Nullable EStructuralFeature feature, String message) {
        if (rule.severity() == Severity.ERROR) {
            faults++;
        }
        messages.putIfAbsent(new Breach(rule, object, feature), message);
    }

    /** Adds a finding at the name of the object, at the value if it is an expression, or else at its start. */
    void add(Rule rule, EObject object, String message) {
        EReference holder = object instanceof Expression ? object.eContainmentFeature() : null;
        if (holder != null && !holder.isMany() && !(object.eContainer() instanceof Expression)) {
            add(rule, object.eContainer(), holder, message);
        } else {
            add(rule, object, object instanceof Named ? MarketPackage.Literals.NAMED__NAME : null, message);
        }
    }

    /** Counts a fault that has been reported already, here or by the reader. */
    void countFault() {
        faults++;
    }

    /** Rises with each error met, reported or not. Rules that build on others compare it before and after those. */
    int faults() {
        return faults;
    }

    /** By file, line and column. */
    List<Finding> sorted() {
        if (messages.isEmpty()) {
            return List.of();
        }
        Map<Rule, Integer> totals = new EnumMap<>(Rule.class);
        messages.keySet().forEach(breach -> totals.merge(breach.rule(), 1, Integer::sum));
        Map<Rule, Integer> met = new EnumMap<>(Rule.class);
        List<Finding> findings = new ArrayList<>();
        messages.forEach((breach, message) -> {
            Rule rule = breach.rule();
            int rank = met.merge(rule, 1, Integer::sum);
            boolean folds = rule.severity() != Severity.ERROR;
            if (folds && rank > MOST_WARNINGS) {
                return;
            }
            int more = folds && rank == MOST_WARNINGS ? totals.get(rule) - rank : 0;
            findings.add(new Finding(
                    Locator.positionOf(breach.object(), breach.feature()),
                    rule.severity(),
                    more == 0 ? message : message + " (and " + more + " more of this kind)",
                    rule.code()));
        });
        return findings.stream()
                .distinct()
                .sorted(Comparator.comparing(
                        Finding::position,
                        Comparator.comparing(Position::file)
                                .thenComparingInt(Position::line)
                                .thenComparingInt(Position::column)))
                .toList();
    }
}
