package org.gridclear.model.validation;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridclear.model.market.BalancingOffer;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.quantity.Amount;
import org.gridclear.model.quantity.Dimension;

/** What a quantity must measure. The metamodel names one in an annotation on each feature that holds a quantity. */
enum Measure {
    POWER(Dimension.POWER, 1e9, "a power, as in 50 MW"),
    POWER_LIMIT(Dimension.POWER, 1e9, "a power, as in 50 MW, or unlimited"),
    POWER_OR_SHARE(Dimension.POWER, 1e9, "a power or a share, as in 50 MW or 80 %"),
    ANGLE(Dimension.ANGLE, 1e9, "an angle, as in 30 deg"),
    PER_UNIT(Dimension.NONE, 1e9, "a per-unit value, as in 0.1 pu"),
    SHARE(Dimension.NONE, 1e9, "a share, as in 0.4 or 40 %"),
    PRICE(Dimension.PRICE, 1e9, "a price, as in 30 or 30 EUR/MWh"),
    COST_RATE(Dimension.COST_RATE, 1e12, "a cost per hour, as in 500 or 500 EUR/h"),
    CURVATURE(Dimension.CURVATURE, 1e9, "a cost per hour and square MW, as in 0.01 or 0.01 EUR/MW2h");

    private static final Map<EReference, Measure> BY_FEATURE = new ConcurrentHashMap<>();

    private final Dimension dimension;
    private final double largest;
    private final String wanted;

    Measure(Dimension dimension, double largest, String wanted) {
        this.dimension = dimension;
        this.largest = largest;
        this.wanted = wanted;
    }

    static Measure of(EObject owner, EReference feature) {
        if (feature == MarketPackage.Literals.BALANCING_OFFER__PRICE && ((BalancingOffer) owner).isRelative()) {
            return SHARE;
        }
        return BY_FEATURE.containsKey(feature) ? BY_FEATURE.get(feature) : annotated(feature);
    }

    private static Measure annotated(EReference feature) {
        Measure measure = valueOf(EcoreUtil.getAnnotation(feature, "urn:gridclear:quantity", "measure"));
        BY_FEATURE.put(feature, measure);
        return measure;
    }

    boolean accepts(Amount amount) {
        if (Double.isInfinite(amount.value())) {
            return this == POWER_LIMIT;
        }
        if (amount.bare()) {
            return amount.value() == 0 || dimension != Dimension.POWER && dimension != Dimension.ANGLE;
        }
        return amount.dimension().equals(dimension) || this == POWER_OR_SHARE && amount.isShare();
    }

    /** The greatest size, in base units, at which solvers keep their accuracy. */
    double largest() {
        return largest;
    }

    /** What to write, with an example. */
    String wanted() {
        return wanted;
    }
}
