package org.gridclear.model.validation;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.market.Setting;
import org.gridclear.model.market.Study;
import org.gridclear.model.quantity.Amount;
import org.gridclear.model.quantity.Dimension;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.structure.ParameterPoints;

/** The rules for parameters, and for the values that studies and the command line put in their place. */
final class SettingRules {
    private final Formulas formulas;
    private final Findings findings;
    private final Values declared;
    private final Map<Parameter, Amount> fixed = new LinkedHashMap<>();

    /** Checks the values from outside the model, and keeps those that can be used. */
    SettingRules(Map<Parameter, Amount> given, Formulas formulas, Findings findings) {
        this.formulas = formulas;
        this.findings = findings;
        for (Map.Entry<Parameter, Amount> entry : given.entrySet()) {
            Amount amount = entry.getValue();
            if (Double.isNaN(amount.value()) || Double.isInfinite(amount.value()) && !amount.bare()) {
                findings.add(
                        Rule.NOT_FINITE, entry.getKey(), outside(entry.getKey()) + " is not a finite number; give one");
            } else {
                fixed.put(entry.getKey(), amount);
            }
        }
        // Only the kind of a replaced value matters here, so faults in evaluating it are not reported.
        Values asDeclared = new Values(Evaluator.ofDeclaredValues(), formulas, new Findings(), null);
        Values asGiven = new Values(new Evaluator(fixed), formulas, new Findings(), null);
        for (Parameter parameter : List.copyOf(fixed.keySet())) {
            Amount usual = declaredValue(parameter, asDeclared);
            if (Double.isNaN(usual.value())) {
                usual = declaredValue(parameter, asGiven);
            }
            if (!fits(fixed.get(parameter), usual)) {
                findings.add(Rule.SETTING_KIND, parameter, outside(parameter) + mismatch(fixed.get(parameter), usual));
                fixed.remove(parameter);
            }
        }
        declared = new Values(new Evaluator(fixed), formulas, findings, null);
    }

    /** The values from outside the model that are of the right kind. */
    Map<Parameter, Amount> fixed() {
        return fixed;
    }

    /** The model's quantities at the declared values, replaced by those from outside. */
    Values declared() {
        return declared;
    }

    void check(Parameter parameter) {
        declared.forgetUses();
        declaredValue(parameter, declared);
    }

    /** Returns whether the study's points can be expanded. */
    boolean check(Study study) {
        int faults = findings.faults();
        Set<Parameter> set = new HashSet<>();
        for (Setting setting : study.getSettings()) {
            Parameter parameter = setting.getParameter();
            if (!References.require(setting, MarketPackage.Literals.SETTING__PARAMETER, parameter, findings)) {
                continue;
            }
            if (!set.add(parameter)) {
                findings.add(
                        Rule.DUPLICATE_NAME,
                        setting,
                        Phrases.of(study) + " sets " + Phrases.of(parameter)
                                + " twice; keep one setting, or sweep over both values");
            }
            if (setting.getValues().isEmpty()) {
                findings.add(Rule.MISSING_ATTRIBUTE, setting, Phrases.of(setting) + " has no value; give it one");
            }
            declared.forgetUses();
            Amount usual = declaredValue(parameter, declared);
            for (Expression value : setting.getValues()) {
                checkValue(value, usual);
            }
        }
        double points = ParameterPoints.count(study);
        if (points > ParameterPoints.MOST) {
            findings.add(
                    Rule.TOO_MANY_POINTS,
                    study,
                    Phrases.of(study) + " sweeps over "
                            + (Double.isFinite(points) ? Phrases.number(points) : "countless")
                            + " parameter points, and the limit is " + ParameterPoints.MOST
                            + "; sweep fewer values, or split the study");
        }
        return findings.faults() == faults;
    }

    private void checkValue(Expression value, Amount usual) {
        if (!formulas.of(value).uses().isEmpty()) {
            findings.add(
                    Rule.SETTING_USES_PARAMETER,
                    value,
                    Phrases.of(value) + " uses a parameter; write its value with numbers only");
            return;
        }
        declared.forgetUses();
        Amount amount = declared.evaluate(value);
        if (MeasureRules.isConstant(value, declared)
                && MeasureRules.isUndated(value, declared)
                && !fits(amount, usual)) {
            findings.add(Rule.SETTING_KIND, value, Phrases.of(value) + mismatch(amount, usual));
        }
    }

    private Amount declaredValue(Parameter parameter, Values values) {
        if (!formulas.of(parameter).sound()) {
            findings.countFault();
            return Amount.bare(Double.NaN);
        }
        return values.evaluate(parameter.getValue());
    }

    /** Each use of the parameter is checked again with the new value, so this need only keep the kinds apart. */
    private static boolean fits(Amount given, Amount usual) {
        if (Double.isNaN(given.value()) || Double.isNaN(usual.value())) {
            return true;
        }
        if (Double.isInfinite(given.value()) || Double.isInfinite(usual.value())) {
            return mayBeLimit(given) && mayBeLimit(usual);
        }
        return given.dimension().equals(usual.dimension()) || isZero(given) || isZero(usual);
    }

    private static boolean mayBeLimit(Amount amount) {
        return Double.isInfinite(amount.value())
                || isZero(amount)
                || List.of(Dimension.POWER, Dimension.RAMP, Dimension.TIME).contains(amount.dimension());
    }

    private static boolean isZero(Amount amount) {
        return amount.bare() && amount.value() == 0;
    }

    private static String mismatch(Amount given, Amount usual) {
        return " is " + Phrases.kind(given) + ", but the declared value is " + Phrases.kind(usual)
                + "; write both in the same kind of unit";
    }

    static String outside(Parameter parameter) {
        return "the value that --set gives " + Phrases.of(parameter);
    }
}
