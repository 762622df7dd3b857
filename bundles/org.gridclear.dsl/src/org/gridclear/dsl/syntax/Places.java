package org.gridclear.dsl.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.runtime.Token;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.source.Locator;
import org.gridclear.model.source.Position;

/** Where the objects of a file were written. Most models are never asked, so the index is built on first use. */
final class Places extends Locator {
    private final String file;
    private final List<Place> places = new ArrayList<>();
    private final Map<Key, Place> index = new HashMap<>();

    /** An object, or one of its features. */
    private record Key(EObject object, @Nullable EStructuralFeature feature) {}

    /** Where an object starts, or the value of one of its features. */
    private record Place(EObject object, @Nullable EStructuralFeature feature, int line, int column) {}

    Places(String file) {
        this.file = file;
    }

    /** For a feature that holds other objects, their own places are enough. */
    void add(EObject object, @Nullable EStructuralFeature feature, Token start) {
        places.add(new Place(object, feature, start.getLine(), start.getCharPositionInLine() + 1));
    }

    @Override
    protected synchronized Position locate(EObject object, @Nullable EStructuralFeature feature) {
        places.forEach(place -> index.putIfAbsent(new Key(place.object(), place.feature()), place));
        places.clear();
        Key key = keyOf(object, feature);
        // An object that was added after reading has the place of its container.
        for (EObject outer = object; !index.containsKey(key); outer = outer.eContainer()) {
            if (outer == null) {
                return Position.startOf(file);
            }
            key = new Key(outer, null);
        }
        Place place = index.get(key);
        return new Position(file, place.line(), place.column());
    }

    private static Key keyOf(EObject object, @Nullable EStructuralFeature feature) {
        if (feature instanceof EReference reference && reference.isContainment()) {
            for (EObject child : object.eContents()) {
                if (child.eContainingFeature() == feature) {
                    return new Key(child, null);
                }
            }
        }
        return new Key(object, feature);
    }
}
