package org.gridclear.api.remote;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.zip.InflaterInputStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.results.Column;
import org.gridclear.model.time.TimeSeries;

/** Reads what a {@link Packer} wrote, in the same order. */
final class Unpacker {
    private static final Map<Integer, EClassifier> CLASSES = MarketPackage.eINSTANCE.getEClassifiers().stream()
            .collect(Collectors.toUnmodifiableMap(EClassifier::getClassifierID, type -> type));

    private final List<String> words = new ArrayList<>();
    private final ByteBuffer in;

    Unpacker(byte[] bytes) {
        try (InputStream zip = new InflaterInputStream(new ByteArrayInputStream(bytes))) {
            in = ByteBuffer.wrap(zip.readAllBytes());
        } catch (IOException e) {
            throw new IllegalStateException("what was sent has been damaged on its way", e);
        }
    }

    List<EObject> trees(List<EObject> known) {
        List<EObject> roots = new ArrayList<>();
        for (int count = number(); count > 0; count--) {
            roots.add(object());
        }
        List<EObject> own = Numbering.inOrder(roots);
        for (EObject object : own) {
            for (int id = number(); id != Packer.END; id = number()) {
                fill(object, object.eClass().getEStructuralFeature(id), () -> {
                    int number = number();
                    return number < known.size() ? known.get(number) : own.get(number - known.size());
                });
            }
        }
        return roots;
    }

    private EObject object() {
        EObject object = EcoreUtil.create((EClass) CLASSES.get(number()));
        for (int id = number(); id != Packer.END; id = number()) {
            EStructuralFeature feature = object.eClass().getEStructuralFeature(id);
            fill(
                    object,
                    feature,
                    () -> feature instanceof EAttribute attribute ? value(attribute.getEAttributeType()) : object());
        }
        return object;
    }

    /** Adding to a list in the usual way would search it for each value. */
    @SuppressWarnings("unchecked")
    private void fill(EObject object, EStructuralFeature feature, Supplier<Object> values) {
        int count = number();
        if (!feature.isMany()) {
            object.eSet(feature, count == 0 ? null : values.get());
            return;
        }
        InternalEList<Object> list = (InternalEList<Object>) object.eGet(feature);
        for (int k = 0; k < count; k++) {
            list.addUnique(values.get());
        }
    }

    private Object value(EDataType type) {
        Class<?> kind = type.getInstanceClass();
        if (type instanceof EEnum choices) {
            return choices.getEEnumLiteral(word()).getInstance();
        } else if (kind == double.class) {
            return real();
        } else if (kind == String.class) {
            return word();
        } else if (kind == int.class) {
            return number();
        } else if (kind == long.class) {
            return in.getLong();
        } else if (kind == boolean.class) {
            return number() == 1;
        } else if (kind == Column.class) {
            return Column.over(number(), reals());
        } else if (kind == TimeSeries.class) {
            return new TimeSeries(in.getLong(), number(), reals());
        }
        throw new IllegalArgumentException("a value of this kind cannot be received: " + type.getName());
    }

    private double[] reals() {
        double[] values = new double[number()];
        for (int k = 0; k < values.length; k++) {
            values[k] = real();
        }
        return values;
    }

    int number() {
        return in.getInt();
    }

    double real() {
        return in.getDouble();
    }

    String word() {
        int place = number();
        if (place == words.size()) {
            char[] letters = new char[number()];
            for (int k = 0; k < letters.length; k++) {
                letters[k] = in.getChar();
            }
            words.add(new String(letters));
        }
        return words.get(place);
    }
}
