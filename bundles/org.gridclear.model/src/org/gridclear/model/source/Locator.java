package org.gridclear.model.source;

import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** Knows where the objects of one file were written. A reader adds one to the adapters of the file's root. */
public abstract class Locator extends AdapterImpl {
    /** The place of a feature of an object, or of the object itself if the feature is null or not written. */
    protected abstract Position locate(EObject object, @Nullable EStructuralFeature feature);

    /** As {@link #locate}, for an object of any file. A model that was built in memory has no real places. */
    public static Position positionOf(EObject object, @Nullable EStructuralFeature feature) {
        for (Object adapter : EcoreUtil.getRootContainer(object).eAdapters()) {
            if (adapter instanceof Locator locator) {
                return locator.locate(object, feature);
            }
        }
        return Position.startOf("model");
    }
}
