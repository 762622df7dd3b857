package org.gridclear.audit;

import org.gridclear.model.market.Branch;
import org.gridclear.model.market.Connection;
import org.gridclear.model.market.DcLink;
import org.gridclear.model.market.DcModel;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Transformer;
import org.gridclear.model.quantity.Evaluator;

/** A connection in service, with its expressions evaluated in one period. */
sealed interface Corridor {
    Connection element();

    /** Its place among the connections in service. */
    int index();

    int from();

    int to();

    /**
     * An AC branch.
     *
     * @param susceptance in MW per radian; infinite for a tie
     * @param overloadCost for each MWh above its limits; infinite if those are hard
     */
    record Ac(
            Branch element,
            int index,
            int from,
            int to,
            double susceptance,
            double shift,
            double limit,
            double emergencyLimit,
            double overloadCost,
            double minimumAngle,
            double maximumAngle)
            implements Corridor {

        static Ac of(Branch branch, int index, int from, int to, PowerSystem system, Evaluator values) {
            double reactance = values.value(branch.getReactance());
            double shift = 0;
            if (system.getDcModel() == DcModel.POWERMODELS) {
                double resistance = values.value(branch.getResistance(), 0);
                reactance += reactance == 0 ? 0 : resistance * resistance / reactance;
            } else if (branch instanceof Transformer transformer) {
                reactance *= values.value(transformer.getRatio(), 1);
                shift = values.value(transformer.getShift(), 0);
            }
            double limit = values.value(branch.getLimit(), Double.POSITIVE_INFINITY);
            return new Ac(
                    branch,
                    index,
                    from,
                    to,
                    values.value(system.getBasePower(), 100) / reactance,
                    shift,
                    limit,
                    values.value(branch.getEmergencyLimit(), limit),
                    values.value(branch.getOverload(), values.value(system.getOverload(), Double.POSITIVE_INFINITY)),
                    values.value(branch.getMinimumAngle(), Double.NEGATIVE_INFINITY),
                    values.value(branch.getMaximumAngle(), Double.POSITIVE_INFINITY));
        }

        boolean mayBeOverloaded() {
            return Double.isFinite(overloadCost);
        }

        boolean isTie() {
            return Double.isInfinite(susceptance);
        }

        /** The greatest flow that the angle limits allow in a direction, which is 1 or -1. */
        double reach(int direction) {
            if (isTie()) {
                return Double.POSITIVE_INFINITY;
            }
            double angle = direction * susceptance > 0 ? maximumAngle : minimumAngle;
            return direction * susceptance * (angle - shift);
        }
    }

    /** A DC link. Both of its bounds are restated as bounds on the flow at its first bus. */
    record Dc(
            DcLink element,
            int index,
            int from,
            int to,
            double least,
            double most,
            double fixedLoss,
            double loss,
            Curve curve)
            implements Corridor {

        static Dc of(DcLink link, int index, int from, int to, Evaluator values) {
            double limit = values.value(link.getLimit(), Double.POSITIVE_INFINITY);
            double minimum = SystemView.lowerBound(values.value(link.getMinimum(), -limit));
            double maximum = values.value(link.getMaximum(), limit);
            double fixedLoss = values.value(link.getFixedLoss(), 0);
            double loss = values.value(link.getLoss(), 0);
            return new Dc(
                    link,
                    index,
                    from,
                    to,
                    minimum < 0 ? (minimum + fixedLoss) / (1 - loss) : minimum,
                    maximum < 0 ? (maximum + fixedLoss) / (1 - loss) : maximum,
                    fixedLoss,
                    loss,
                    Curve.of(link.getCost(), values));
        }
    }
}
