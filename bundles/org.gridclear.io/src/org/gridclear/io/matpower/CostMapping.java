package org.gridclear.io.matpower;

import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.io.Findings;
import org.gridclear.io.Places;
import org.gridclear.io.Quantities;
import org.gridclear.io.matlab.Matrix;
import org.gridclear.model.market.CostCurve;
import org.gridclear.model.market.CostPoint;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.PiecewiseCost;
import org.gridclear.model.market.PolynomialCost;
import org.gridclear.model.quantity.Decimals;
import org.gridclear.model.source.BadInputException;

/** Turns rows of gencost and dclinecost into cost curves. */
final class CostMapping {
    private static final int FIRST_ENTRY = Column.COST_COUNT.number + 1;

    private final Places locator;
    private final Findings findings;

    CostMapping(Places locator, Findings findings) {
        this.locator = locator;
        this.findings = findings;
    }

    /** The cost of the element named. Null if it is out of service and its cost cannot be used. */
    @Nullable
    CostCurve curve(Row row, String owner, boolean inService) throws BadInputException {
        try {
            CostCurve curve = curve(row, owner);
            locator.place(curve, row.position());
            return curve;
        } catch (BadInputException e) {
            if (inService) {
                throw e;
            }
            CaseRemark.UNUSED_DATA.count(row, findings);
            return null;
        }
    }

    private CostCurve curve(Row row, String owner) throws BadInputException {
        double model = row.finite(Column.COST_MODEL);
        if (model != 1 && model != 2) {
            throw row.error(
                    "the cost of " + owner + " has the model " + Decimals.plain(model)
                            + "; write 1 for piecewise linear or 2 for polynomial",
                    "matpower-bad-cost");
        }
        double[] entries = entries(row, owner, model == 1);
        CostCurve curve = model == 1 ? piecewise(entries) : polynomial(entries, row, owner);
        if (row.raw(Column.COST_STARTUP) != 0 || row.raw(Column.COST_SHUTDOWN) != 0) {
            CaseRemark.START_COST.count(row, findings);
        }
        Matrix matrix = row.table().matrix();
        for (int column = FIRST_ENTRY + entries.length; column <= matrix.columns(); column++) {
            if (Math.abs(matrix.get(row.index(), column - 1)) > 0) {
                CaseRemark.EXTRA_COST_ENTRIES.count(row, findings);
                break;
            }
        }
        return curve;
    }

    private static double[] entries(Row row, String owner, boolean piecewise) throws BadInputException {
        double count = row.finite(Column.COST_COUNT);
        String announced = "the cost of " + owner + " has n = " + Decimals.plain(count);
        int least = piecewise ? 2 : 0;
        if (count < least || count != Math.rint(count)) {
            throw row.error(announced + "; it must be a whole number of at least " + least, "matpower-bad-cost");
        }
        double needed = piecewise ? 2 * count : count;
        int present = row.table().matrix().columns() - Column.COST_COUNT.number;
        if (needed > present) {
            throw row.error(
                    announced + ", which needs " + Decimals.plain(needed) + " entries after column 4, but the row has "
                            + present,
                    "matpower-bad-cost");
        }
        double[] entries = new double[(int) needed];
        for (int i = 0; i < entries.length; i++) {
            entries[i] = row.finite(FIRST_ENTRY + i);
        }
        return entries;
    }

    private static CostCurve piecewise(double[] entries) {
        PiecewiseCost curve = MarketFactory.eINSTANCE.createPiecewiseCost();
        for (int i = 0; i < entries.length; i += 2) {
            CostPoint point = MarketFactory.eINSTANCE.createCostPoint();
            point.setPower(Quantities.of(entries[i], "MW"));
            point.setCost(Quantities.of(entries[i + 1], null));
            curve.getPoints().add(point);
        }
        return curve;
    }

    /** The coefficients run from the highest degree down. */
    private static CostCurve polynomial(double[] coefficients, Row row, String owner) throws BadInputException {
        PolynomialCost cost = MarketFactory.eINSTANCE.createPolynomialCost();
        for (int i = 0; i < coefficients.length; i++) {
            int degree = coefficients.length - 1 - i;
            Expression coefficient = Quantities.unlessZero(coefficients[i], null);
            if (degree == 0) {
                cost.setConstant(coefficient);
            } else if (degree == 1) {
                cost.setLinear(coefficient);
            } else if (degree == 2) {
                cost.setQuadratic(coefficient);
            } else if (coefficient != null) {
                throw row.error(
                        "the cost of " + owner + " is a polynomial of degree " + degree
                                + "; replace it by a quadratic or a piecewise linear cost",
                        "matpower-cost-degree");
            }
        }
        return cost;
    }
}
