package org.gridclear.model.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.market.Setting;
import org.gridclear.model.market.Study;
import org.gridclear.model.quantity.Amount;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.structure.ParameterPoints;

/** Checks rules at the parameter points of one study, each only at the points that differ in a parameter it reads. */
final class Sweep {
    private final Study study;
    private final Formulas formulas;
    private final Findings findings;
    private final List<Evaluator> points;

    /** The settings that give the points, the last changing fastest. */
    private final List<Setting> settings = new ArrayList<>();

    Sweep(Study study, Map<Parameter, Amount> fixed, Formulas formulas, Findings findings) {
        this.study = study;
        this.formulas = formulas;
        this.findings = findings;
        this.points = ParameterPoints.of(study, fixed);
        for (Setting setting : study.getSettings()) {
            if (!fixed.containsKey(setting.getParameter())) {
                settings.add(setting);
            }
        }
    }

    /** Whether the study gives another value to any parameter that the rules read. */
    boolean affects(Recheck recheck) {
        for (Setting setting : settings) {
            if (recheck.uses().contains(setting.getParameter())) {
                return true;
            }
        }
        return false;
    }

    /** Checks rules that read only some parameters. Stops at the first point with an error. */
    void check(Set<Parameter> uses, Consumer<Values> rules) {
        check(new Recheck(uses, Set.of(), rules), 0, 0, points.size(), findings.faults());
    }

    /** Covers the {@code count} points from {@code first} on, which agree in all settings before {@code level}. */
    private void check(Recheck recheck, int level, int first, int count, int faults) {
        int next = level;
        int stride = count;
        // Parameters that the rules do not read stay at their first values.
        while (next < settings.size()
                && (size(next) == 1
                        || !recheck.uses().contains(settings.get(next).getParameter()))) {
            stride /= size(next++);
        }
        if (next == settings.size()) {
            recheck.rules().accept(new Values(points.get(first), formulas, findings, study));
            return;
        }
        stride /= size(next);
        for (int i = 0; i < size(next) && findings.faults() == faults; i++) {
            check(recheck, next + 1, first + i * stride, stride, faults);
        }
    }

    private int size(int setting) {
        return settings.get(setting).getValues().size();
    }
}
