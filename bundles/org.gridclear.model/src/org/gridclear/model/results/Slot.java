package org.gridclear.model.results;

import java.util.Collections;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.Run;

/**
 * A feature that is stored, with what its writers would otherwise ask the metamodel for each object.
 *
 * @param id of the feature in the class that it was listed for
 * @param always whether it is stored even at its default, as numbers and verdicts are, so that a file says what it means
 */
record Slot(EStructuralFeature feature, int id, String name, boolean many, boolean contains, boolean always) {
    static Slot[] allOf(EClass kind) {
        return kind.getEAllStructuralFeatures().stream()
                .filter(feature -> feature != MarketPackage.Literals.RESULTS__FORMAT_VERSION)
                .map(feature -> new Slot(
                        feature,
                        kind.getFeatureID(feature),
                        feature.getName(),
                        feature.isMany(),
                        feature instanceof EReference reference && reference.isContainment(),
                        feature instanceof EAttribute && !feature.isUnsettable() && feature.getDefaultValue() != null))
                .toArray(Slot[]::new);
    }

    /** The scenarios of a run that made them are stored once. */
    boolean isStored(EObject object) {
        if (feature == MarketPackage.Literals.RUN__SCENARIOS
                && !((Run) object).getMade().isEmpty()) {
            return false;
        }
        return always || ((InternalEObject) object).eIsSet(id);
    }

    @Nullable
    Object value(EObject object) {
        return ((InternalEObject) object).eGet(id, true, true);
    }

    /** Of a feature that is stored. */
    List<?> values(EObject object) {
        Object value = value(object);
        return many && value instanceof List<?> list ? list : Collections.singletonList(value);
    }
}
