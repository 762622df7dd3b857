package org.gridclear.api.remote;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.gridclear.model.results.Column;
import org.gridclear.model.time.TimeSeries;

/**
 * Writes trees of objects to the last bit, with the features that a file leaves out, such as the data of a series.
 *
 * <pre>
 *   trees  = int(count) object... links...
 *   object = int(class) { int(feature) int(count) (value | object)... } int(-1)
 *   links  = { int(feature) int(count) int(number)... } int(-1), for each object in the order written
 * </pre>
 */
final class Packer {
    static final int END = -1;

    private final Map<String, Integer> words = new HashMap<>();
    private ByteBuffer out = ByteBuffer.allocate(1 << 12);

    /** @param known the numbers, from 0 up, of the objects outside the trees that the reader has too */
    void trees(List<? extends EObject> roots, Map<EObject, Integer> known) {
        number(roots.size());
        roots.forEach(this::object);
        List<EObject> objects = Numbering.inOrder(roots);
        Map<EObject, Integer> own = new IdentityHashMap<>();
        objects.forEach(object -> own.put(object, known.size() + own.size()));
        for (EObject object : objects) {
            for (EReference reference : object.eClass().getEAllReferences()) {
                if (!reference.isContainment() && object.eIsSet(reference)) {
                    for (Object target : start(object, reference)) {
                        int number = known.getOrDefault(target, own.getOrDefault(target, END));
                        if (number == END) {
                            throw new IllegalArgumentException("the " + reference.getName() + " of a "
                                    + object.eClass().getName() + " is not in the model");
                        }
                        number(number);
                    }
                }
            }
            number(END);
        }
    }

    private void object(EObject object) {
        number(object.eClass().getClassifierID());
        for (EAttribute attribute : object.eClass().getEAllAttributes()) {
            // To EMF, minus zero is the default too.
            if (object.eIsSet(attribute)
                    || !attribute.isMany()
                            && !attribute.isUnsettable()
                            && !Objects.equals(object.eGet(attribute), attribute.getDefaultValue())) {
                start(object, attribute).forEach(this::value);
            }
        }
        for (EReference containment : object.eClass().getEAllContainments()) {
            if (object.eIsSet(containment)) {
                start(object, containment).forEach(child -> object((EObject) Objects.requireNonNull(child)));
            }
        }
        number(END);
    }

    private List<?> start(EObject object, EStructuralFeature feature) {
        Object value = object.eGet(feature);
        List<?> values = value instanceof List<?> list ? list : value == null ? List.of() : List.of(value);
        number(object.eClass().getFeatureID(feature));
        number(values.size());
        return values;
    }

    private void value(Object value) {
        if (value instanceof Double real) {
            real(real);
        } else if (value instanceof String text) {
            word(text);
        } else if (value instanceof Integer whole) {
            number(whole);
        } else if (value instanceof Long whole) {
            room(Long.BYTES).putLong(whole);
        } else if (value instanceof Boolean truth) {
            number(truth ? 1 : 0);
        } else if (value instanceof Enumerator literal) {
            word(literal.getName());
        } else if (value instanceof Column column) {
            number(column.periods());
            double[] values = column.toArray();
            number(values.length);
            for (double each : values) {
                real(each);
            }
        } else if (value instanceof TimeSeries series) {
            room(Long.BYTES).putLong(series.start());
            number(series.step());
            number(series.size());
            for (int k = 0; k < series.size(); k++) {
                real(series.get(k));
            }
        } else {
            throw new IllegalArgumentException("a value of this kind cannot be sent: " + value);
        }
    }

    void number(int number) {
        room(Integer.BYTES).putInt(number);
    }

    void real(double number) {
        room(Double.BYTES).putDouble(number);
    }

    /** Its place among the words so far, and its letters if it is new. */
    void word(String word) {
        int next = words.size();
        int place = words.computeIfAbsent(word, first -> next);
        number(place);
        if (place == next) {
            number(word.length());
            word.chars().forEach(letter -> room(Character.BYTES).putChar((char) letter));
        }
    }

    private ByteBuffer room(int bytes) {
        if (out.remaining() < bytes) {
            if (out.capacity() > Integer.MAX_VALUE / 2) {
                throw new IllegalStateException("more than 1 GB cannot be sent in one piece");
            }
            out = ByteBuffer.allocate(2 * out.capacity()).put(out.flip());
        }
        return out;
    }

    byte[] bytes() {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater quick = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream zip = new DeflaterOutputStream(packed, quick, 1 << 13)) {
            zip.write(out.array(), 0, out.position());
        } catch (IOException e) {
            throw new IllegalStateException("memory cannot fail to be written", e);
        } finally {
            quick.end();
        }
        return packed.toByteArray();
    }
}
