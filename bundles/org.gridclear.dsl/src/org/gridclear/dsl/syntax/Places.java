package org.gridclear.dsl.syntax;

import java.util.ArrayList;
import java.util.Arrays;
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

/** Where the objects of a file were written. Most models are asked for a few places at most, and need no index. */
final class Places extends Locator {
    /** About as many searches take as long as making the index. */
    private static final int MOST_SEARCHES = 100;

    private final String file;

    // Four columns, since an object for each of millions of places would keep the garbage collector busy.
    private final List<EObject> objects = new ArrayList<>();
    private final List<@Nullable EStructuralFeature> features = new ArrayList<>();
    private int[] lines = new int[16];
    private int[] columns = new int[16];

    private final Map<Key, Integer> index = new HashMap<>();
    private int searches;

    /** An object, or one of its features. */
    private record Key(EObject object, @Nullable EStructuralFeature feature) {}

    Places(String file) {
        this.file = file;
    }

    /** For a feature that holds other objects, their own places are enough. All are added before any is asked for. */
    void add(EObject object, @Nullable EStructuralFeature feature, Token start) {
        int place = objects.size();
        if (place == lines.length) {
            lines = Arrays.copyOf(lines, 2 * place);
            columns = Arrays.copyOf(columns, 2 * place);
        }
        objects.add(object);
        features.add(feature);
        lines[place] = start.getLine();
        columns[place] = start.getCharPositionInLine() + 1;
    }

    @Override
    protected synchronized Position locate(EObject object, @Nullable EStructuralFeature feature) {
        int place = first(keyOf(object, feature));
        // An object that was added after reading has the place of its container.
        for (EObject outer = object; place < 0 && outer != null; outer = outer.eContainer()) {
            place = first(new Key(outer, null));
        }
        return place < 0 ? Position.startOf(file) : new Position(file, lines[place], columns[place]);
    }

    /** Or -1. */
    private int first(Key key) {
        if (searches < MOST_SEARCHES) {
            searches++;
            for (int place = 0; place < objects.size(); place++) {
                if (objects.get(place) == key.object() && features.get(place) == key.feature()) {
                    return place;
                }
            }
            return -1;
        }
        if (index.isEmpty()) {
            for (int place = 0; place < objects.size(); place++) {
                index.putIfAbsent(new Key(objects.get(place), features.get(place)), place);
            }
        }
        return index.getOrDefault(key, -1);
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
