package org.gridclear.model.results;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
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
    private final Map<EClass, Slot[]> slots = new IdentityHashMap<>();
    private byte[] out = new byte[1 << 16];
    private int size;

    private CycleWriter(ElementAddresses addresses) {
        this.addresses = addresses;
    }

    /** Takes a cycle, or whole results. Equal ones give equal bytes. */
    static byte[] pack(EObject results, ElementAddresses addresses) throws IOException {
        CycleWriter writer = new CycleWriter(addresses);
        writer.word(MAGIC);
        writer.put(ResultStore.FORMAT_VERSION);
        writer.object(results);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream zip = new QuickGzip(packed)) {
            zip.write(writer.out, 0, writer.size);
        }
        return packed.toByteArray();
    }

    private void object(EObject object) {
        for (Slot slot : slots.computeIfAbsent(object.eClass(), Slot::allOf)) {
            if (!slot.isStored(object)) {
                continue;
            }
            word(slot.name());
            if (slot.many()) {
                List<?> values = slot.values(object);
                put(values.size());
                for (int k = 0; k < values.size(); k++) {
                    value(slot, values.get(k));
                }
            } else {
                put(1);
                value(slot, slot.value(object));
            }
        }
        word("");
    }

    private void value(Slot slot, @Nullable Object value) {
        if (value instanceof Column column) {
            column(column);
        } else if (value instanceof Double number) {
            word(spellings.of(number));
        } else if (value instanceof String text) {
            word(text);
        } else if (slot.feature() instanceof EAttribute attribute) {
            word(EcoreUtil.convertToString(attribute.getEAttributeType(), value));
        } else if (value instanceof EObject other) {
            if (slot.contains()) {
                object(other);
            } else {
                word(addresses.of(other));
            }
        }
    }

    private void column(Column column) {
        double[] values = column.shared();
        put(column.periods());
        put(values.length);
        for (double value : values) {
            long bits = Double.doubleToRawLongBits(value);
            put((int) (bits >>> Integer.SIZE));
            put((int) bits);
        }
    }

    private void word(String word) {
        Integer known = words.get(word);
        if (known != null) {
            put(known);
            return;
        }
        put(words.size());
        words.put(word, words.size());
        put(word.length());
        makeRoom(word.length() * Character.BYTES);
        for (char each : word.toCharArray()) {
            out[size++] = (byte) (each >>> 8);
            out[size++] = (byte) each;
        }
    }

    /** Highest byte first. A ByteBuffer takes several times as long until Java has optimised it. */
    private void put(int number) {
        makeRoom(Integer.BYTES);
        out[size++] = (byte) (number >>> 24);
        out[size++] = (byte) (number >>> 16);
        out[size++] = (byte) (number >>> 8);
        out[size++] = (byte) number;
    }

    private void makeRoom(int bytes) {
        if (out.length - size < bytes) {
            out = Arrays.copyOf(out, 2 * size + bytes);
        }
    }

    /** Gzip at its fastest level, which the JDK lets only a subclass choose. */
    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(ByteArrayOutputStream packed) throws IOException {
            super(packed, 1 << 14);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
