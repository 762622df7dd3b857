package org.gridclear.io;

import java.util.IdentityHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.source.Locator;
import org.gridclear.model.source.Position;

/** Where the objects of an imported model came from. One without a place of its own has that of its container. */
public final class Places extends Locator {
    private final Map<EObject, Position> positions = new IdentityHashMap<>();
    private final Position start;

    public Places(String file) {
        start = Position.startOf(file);
    }

    public <T extends EObject> T place(T object, Position position) {
        positions.put(object, position);
        return object;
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
