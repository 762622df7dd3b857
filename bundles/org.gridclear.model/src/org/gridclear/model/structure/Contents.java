package org.gridclear.model.structure;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** What {@link EObject#eContents} gives, several times faster, for walks through a large network. */
public final class Contents {
    private Contents() {}

    /** A copy, in the order of the features. */
    public static List<EObject> of(EObject object) {
        List<EObject> contents = new ArrayList<>();
        List<EReference> features = object.eClass().getEAllContainments();
        for (int k = 0; k < features.size(); k++) {
            EReference feature = features.get(k);
            if (!feature.isMany()) {
                if (object.eGet(feature) instanceof EObject part) {
                    contents.add(part);
                }
            } else if (object.eIsSet(feature) && object.eGet(feature) instanceof List<?> parts) {
                for (Object each : parts) {
                    if (each instanceof EObject part) {
                        contents.add(part);
                    }
                }
            }
        }
        return contents;
    }
}
