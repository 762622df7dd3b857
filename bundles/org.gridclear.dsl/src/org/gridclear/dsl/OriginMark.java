package org.gridclear.dsl;

import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** Stays on the root of a file that was read, to say where it came from. */
final class OriginMark extends AdapterImpl {
    private final Origin origin;

    OriginMark(Origin origin) {
        this.origin = origin;
    }

    /** The origin of the file that holds an object, or null if it was not read from one. */
    static @Nullable Origin of(EObject object) {
        for (Object adapter : EcoreUtil.getRootContainer(object).eAdapters()) {
            if (adapter instanceof OriginMark mark) {
                return mark.origin;
            }
        }
        return null;
    }
}
