package org.gridclear.io.matpower;

import java.util.IdentityHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.source.Locator;
import org.gridclear.model.source.Position;

/** Places each element, and each cost, at the row it came from. */
final class RowLocator extends Locator {
    private final Map<EObject, Position> positions = new IdentityHashMap<>();
    private final Position start;

    RowLocator(String file) {
        start = Position.startOf(file);
    }

    void place(EObject object, Position position) {
        positions.put(object, position);
    }

    @Override
    protected Position locate(EObject object, @Nullable EStructuralFeature feature) {
        EObject part = object;
        if (feature instanceof EReference reference
                && reference.isContainment()
                && object.eGet(feature) instanceof EObject child) {
            part = child;
        }
        while (part != null && !positions.containsKey(part)) {
            part = part.eContainer();
        }
        return part == null ? start : positions.get(part);
    }
}
