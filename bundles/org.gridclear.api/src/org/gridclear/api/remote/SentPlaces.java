package org.gridclear.api.remote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.source.Locator;
import org.gridclear.model.source.Position;

/** Where the objects of a model that was sent were written, so that messages name the files of whoever sent it. */
final class SentPlaces extends Locator {
    /** A feature that is written elsewhere than its object starts. */
    private record Key(int object, int feature) {}

    private final Numbering numbering;
    private final List<Position> starts = new ArrayList<>();
    private final Map<Key, Position> features = new HashMap<>();

    SentPlaces(Numbering numbering, Unpacker in) {
        this.numbering = numbering;
        for (int object = 0; object < numbering.objects().size(); object++) {
            starts.add(read(in));
            for (int feature = in.number(); feature != Packer.END; feature = in.number()) {
                features.put(new Key(object, feature), read(in));
            }
        }
    }

    static void write(List<EObject> objects, Packer out) {
        for (EObject object : objects) {
            Position start = positionOf(object, null);
            write(start, out);
            for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
                Position place = object.eIsSet(feature) ? positionOf(object, feature) : start;
                if (!place.equals(start)) {
                    out.number(object.eClass().getFeatureID(feature));
                    write(place, out);
                }
            }
            out.number(Packer.END);
        }
    }

    private static void write(Position place, Packer out) {
        out.word(place.file());
        out.number(place.line());
        out.number(place.column());
    }

    private static Position read(Unpacker in) {
        return new Position(in.word(), in.number(), in.number());
    }

    @Override
    protected Position locate(EObject object, @Nullable EStructuralFeature feature) {
        int number = numbering.of(object);
        return feature == null
                ? starts.get(number)
                : features.getOrDefault(new Key(number, object.eClass().getFeatureID(feature)), starts.get(number));
    }
}
