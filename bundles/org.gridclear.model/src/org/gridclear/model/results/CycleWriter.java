package org.gridclear.model.results;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Packs a cycle, following the metamodel. The form is binary because turning doubles into text and back would take most
 * of the time. Inside gzip, whose checksum reveals damage, it is:
 *
 * <pre>
 *   file   = word(MAGIC) int(version) object
 *   object = { word(feature) int(count) value... } word("")
 *   value  = object | word(address) | word(literal) | int(periods) int(length) double...
 *   word   = int(index), followed at its first use by int(length) char...
 * </pre>
 */
final class CycleWriter {
    static final String MAGIC = "Gridclear cycle";

    private final ElementAddresses addresses;
    private final Map<String, @Nullable Integer> words = new HashMap<>();
    private final Spellings spellings = new Spellings();
    private ByteBuffer out = ByteBuffer.allocate(1 << 16);

    private CycleWriter(ElementAddresses addresses) {
        this.addresses = addresses;
    }

    /** Takes a cycle, or whole results. Equal ones give equal bytes. */
    static byte[] pack(EObject results, ElementAddresses addresses) throws IOException {
        CycleWriter writer = new CycleWriter(addresses);
        writer.word(MAGIC);
        writer.room(Integer.BYTES).putInt(ResultStore.FORMAT_VERSION);
        writer.object(results);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream zip = new QuickGzip(packed)) {
            zip.write(writer.out.array(), 0, writer.out.position());
        }
        return packed.toByteArray();
    }

    private void object(EObject object) {
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            if (ResultWriter.isStored(object, feature)) {
                List<?> values = ResultWriter.values(object, feature);
                word(feature.getName());
                room(Integer.BYTES).putInt(values.size());
                for (Object value : values) {
                    if (value instanceof Column column) {
                        column(column);
                    } else if (value instanceof Double number) {
                        word(spellings.of(number));
                    } else if (feature instanceof EAttribute attribute) {
                        word(EcoreUtil.convertToString(attribute.getEAttributeType(), value));
                    } else if (value instanceof EObject child && child.eContainer() == object) {
                        object(child);
                    } else if (value instanceof EObject target) {
                        word(addresses.of(target));
                    }
                }
            }
        }
        word("");
    }

    private void column(Column column) {
        double[] values = column.toArray();
        room(2 * Integer.BYTES + values.length * Double.BYTES)
                .putInt(column.periods())
                .putInt(values.length);
        out.asDoubleBuffer().put(values);
        out.position(out.position() + values.length * Double.BYTES);
    }

    private void word(String word) {
        int next = words.size();
        Integer known = words.putIfAbsent(word, next);
        room(Integer.BYTES).putInt(known == null ? next : known);
        if (known == null) {
            room(Integer.BYTES + word.length() * Character.BYTES).putInt(word.length());
            for (int k = 0; k < word.length(); k++) {
                out.putChar(word.charAt(k));
            }
        }
    }

    private ByteBuffer room(int bytes) {
        if (out.remaining() < bytes) {
            out = ByteBuffer.allocate(2 * out.position() + bytes).put(out.flip());
        }
        return out;
    }

    /** Gzip at its fastest level, which the JDK lets only a subclass choose. */
    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(ByteArrayOutputStream packed) throws IOException {
            super(packed, 1 << 14);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
