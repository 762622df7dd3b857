package org.gridclear.model.validation;

import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Branch;
import org.gridclear.model.market.Connection;
import org.gridclear.model.market.DcLink;
import org.gridclear.model.market.DcModel;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Transformer;

/** The rules for the values of a branch or link in service. */
final class ConnectionRules {
    /** In per unit. Published cases go down to 6e-10. */
    private static final double LEAST_REACTANCE = 1e-10;

    private static final double USUAL_BASE_POWER = 100;

    /** In MW per radian. Solvers refuse a coefficient ten times as large. */
    private static final double STIFFEST = 1e14;

    private ConnectionRules() {}

    static double basePower(PowerSystem system, Values values) {
        return values.positive(system.getBasePower(), USUAL_BASE_POWER);
    }

    static void check(Branch branch, PowerSystem system, Values values) {
        if (isLoop(branch)) {
            values.reportAlways(
                    Rule.BRANCH_TO_ITSELF,
                    branch,
                    loop(branch) + " and moves no power between buses; change one end, or remove it");
        }
        values.notNegative(branch.getLimit(), 0);
        values.notNegative(branch.getEmergencyLimit(), 0);
        values.notNegative(branch.getOverload(), 0);
        double least = values.of(branch.getMinimumAngle(), Double.NaN);
        double most = values.of(branch.getMaximumAngle(), Double.NaN);
        if (least > most) {
            values.report(
                    Rule.MINIMUM_ABOVE_MAXIMUM,
                    branch.getMinimumAngle(),
                    Phrases.of(branch.getMinimumAngle()) + ", " + Phrases.degrees(least)
                            + ", is above its maximumAngle of " + Phrases.degrees(most)
                            + "; lower the one or raise the other");
        }
        checkFlowLaw(branch, system, values);
    }

    private static void checkFlowLaw(Branch branch, PowerSystem system, Values values) {
        double basePower = basePower(system, values);
        double x = values.of(values.required(branch, MarketPackage.Literals.BRANCH__REACTANCE), Double.NaN);
        double r = values.of(branch.getResistance(), 0);
        double ratio = 1;
        if (branch instanceof Transformer transformer) {
            ratio = values.positive(transformer.getRatio(), 1);
            values.of(transformer.getShift(), 0);
        }
        boolean readsResistance = system.getDcModel() == DcModel.POWERMODELS;
        if (x == 0) {
            if (readsResistance && Math.abs(r) > 0) {
                values.report(
                        Rule.ZERO_SUSCEPTANCE,
                        branch.getReactance(),
                        Phrases.of(branch) + " has resistance but no reactance, so it carries nothing under dcModel"
                                + " powermodels; give it a reactance, or set its resistance to 0 to tie its buses");
            }
            return;
        }
        double stiffness = Math.abs(basePower * (readsResistance ? x / (r * r + x * x) : 1 / (x * ratio)));
        if (Math.abs(x) < LEAST_REACTANCE) {
            values.report(
                    Rule.TOO_SMALL,
                    branch.getReactance(),
                    Phrases.of(branch.getReactance()) + " is " + Phrases.number(x)
                            + " pu, which is too small to solve reliably; write 0 to tie its buses");
        } else if (stiffness < Values.SMALLEST || stiffness > STIFFEST) {
            values.report(
                    stiffness > STIFFEST ? Rule.TOO_LARGE : Rule.TOO_SMALL,
                    branch,
                    Phrases.of(branch) + " carries " + Phrases.megawatts(stiffness)
                            + " for each radian, which cannot be solved reliably; check its "
                            + (readsResistance ? "resistance" : "ratio")
                            + ", its reactance and the system's basePower");
        }
    }

    static void check(DcLink link, Values values) {
        if (isLoop(link)) {
            values.reportAlways(Rule.LINK_TO_ITSELF, link, loop(link) + "; change one end, or remove it");
        }
        if (link.getLimit() == null && (link.getMinimum() == null || link.getMaximum() == null)) {
            values.reportAlways(
                    Rule.MISSING_LINK_LIMIT,
                    link,
                    Phrases.of(link)
                            + " does not say how much it can carry; state a limit, or both a minimum and a maximum");
        }
        double limit = values.notNegative(link.getLimit(), Double.NaN);
        double least = withinLimit(
                link.getMinimum(), values.bound(link.getMinimum(), -limit, Double.NEGATIVE_INFINITY), limit, values);
        double most = withinLimit(
                link.getMaximum(), values.bound(link.getMaximum(), limit, Double.POSITIVE_INFINITY), limit, values);
        double fixedLoss = values.notNegative(link.getFixedLoss(), 0);
        double loss = values.of(link.getLoss(), 0);
        if (loss < 0 || loss >= 1) {
            values.report(
                    Rule.LOSS_OUT_OF_RANGE,
                    link.getLoss(),
                    Phrases.of(link.getLoss()) + " is " + Phrases.number(100 * loss)
                            + " %; make it at least 0 and below 100 %");
            loss = Double.NaN;
        }
        double leastFlow = flowAt(least, fixedLoss, loss);
        double mostFlow = flowAt(most, fixedLoss, loss);
        if (least > most) {
            values.report(
                    Rule.MINIMUM_ABOVE_MAXIMUM,
                    link.getMinimum(),
                    Phrases.of(link.getMinimum()) + ", " + Phrases.megawatts(least) + ", is above its maximum of "
                            + Phrases.megawatts(most) + "; lower the one or raise the other");
        } else if (leastFlow > mostFlow) {
            values.report(
                    Rule.MINIMUM_ABOVE_MAXIMUM,
                    link,
                    Phrases.of(link) + " must send " + Phrases.megawatts(leastFlow)
                            + " to cover its losses, but its maximum is " + Phrases.megawatts(most)
                            + "; widen its bounds or lower its fixedLoss");
        } else if (loss > 0 && leastFlow < 0) {
            values.report(
                    Rule.REVERSIBLE_LOSS,
                    link.getLoss(),
                    Phrases.of(link) + " has a loss and can flow backwards, and a backward flow gains power;"
                            + " state minimum 0 MW, and add a second link for the other direction");
        }
        if (link.getCost() != null) {
            CurveRules.check(link.getCost(), values);
        }
    }

    private static double withinLimit(@Nullable Expression quantity, double bound, double limit, Values values) {
        if (quantity != null && Math.abs(bound) > limit) {
            values.report(
                    Rule.BOUND_BEYOND_LIMIT,
                    quantity,
                    Phrases.of(quantity) + ", " + Phrases.megawatts(bound) + ", lies beyond its limit of "
                            + Phrases.megawatts(limit)
                            + "; raise the limit, or state a minimum and a maximum without it");
            return Double.NaN;
        }
        return bound;
    }

    /** A negative bound applies to what the second bus receives. */
    private static double flowAt(double bound, double fixedLoss, double loss) {
        return bound < 0 ? (bound + fixedLoss) / (1 - loss) : bound;
    }

    private static boolean isLoop(Connection connection) {
        return connection.getFrom() == connection.getTo() && References.exists(connection.getFrom());
    }

    private static String loop(Connection connection) {
        return Phrases.of(connection) + " runs from " + Phrases.of(connection.getFrom()) + " to itself";
    }
}
