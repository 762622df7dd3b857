package org.gridclear.model.results;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.Run;
import org.gridclear.model.source.Gzip;

/** Reads what {@link CycleWriter} packed. */
final class CycleReader {
    /** A cycle, which is whole unless a result was left out because its element is gone. */
    record Reading(Cycle cycle, boolean whole) {}

    private static final int MOST_BYTES = Integer.MAX_VALUE - 8;

    private final ByteBuffer in;
    private final ElementAddresses addresses;
    private final List<String> words = new ArrayList<>();
    private boolean whole = true;

    private CycleReader(ByteBuffer in, ElementAddresses addresses) {
        this.in = in;
        this.addresses = addresses;
    }

    /** Throws if the file is damaged, or holds anything but the cycle of that number. */
    static Reading read(Path file, int number, ElementAddresses addresses) throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) > MOST_BYTES) {
            throw new IOException("it is no file of a cycle");
        }
        Cycle cycle = MarketFactory.eINSTANCE.createCycle();
        boolean whole = unpack(Files.readAllBytes(file), cycle, addresses);
        if (cycle.getNumber() != number) {
            throw new IOException("it holds cycle " + cycle.getNumber());
        }
        return new Reading(cycle, whole);
    }

    /** Fills an empty object of the class that was packed. Returns whether no result was left out. */
    static boolean unpack(byte[] packed, EObject empty, ElementAddresses addresses) throws IOException {
        byte[] content = Gzip.unpack(packed, MOST_BYTES)
                .orElseThrow(() -> new IOException("unpacked, it is larger than the limit of 2 GB"));
        try {
            return new CycleReader(ByteBuffer.wrap(content), addresses).all(empty);
        } catch (BufferUnderflowException | IllegalArgumentException e) {
            throw new IOException("its content is not a cycle", e);
        }
    }

    private boolean all(EObject empty) throws IOException {
        expect(word().equals(CycleWriter.MAGIC));
        if (in.getInt() > ResultStore.FORMAT_VERSION) {
            throw new IOException("a newer Gridclear wrote it");
        }
        fill(empty);
        expect(!in.hasRemaining());
        return whole;
    }

    /** Returns whether all that the object itself refers to still exists. */
    private boolean fill(EObject object) {
        boolean found = true;
        for (String name = word(); !name.isEmpty(); name = word()) {
            EStructuralFeature feature = object.eClass().getEStructuralFeature(name);
            expect(feature != null);
            for (int count = length(1); count > 0; count--) {
                if (feature instanceof EAttribute attribute) {
                    ResultReader.put(object, attribute, value(attribute));
                } else if (feature instanceof EReference reference && reference.isContainment()) {
                    EObject child = reference == MarketPackage.Literals.SCENARIO__PROBABILITY
                            ? MarketFactory.eINSTANCE.createLiteral()
                            : EcoreUtil.create(reference.getEReferenceType());
                    if (fill(child)) {
                        ResultReader.put(object, reference, child);
                    }
                } else if (feature instanceof EReference reference) {
                    found &= link(object, reference);
                }
            }
        }
        if (object instanceof Run run) {
            run.getScenarios().addAll(run.getMade());
        }
        whole &= found;
        return found;
    }

    private boolean link(EObject object, EReference reference) {
        EObject target = addresses.find(word());
        if (target == null) {
            return false;
        }
        expect(reference.getEReferenceType().isInstance(target));
        ResultReader.put(object, reference, target);
        return true;
    }

    private Object value(EAttribute attribute) {
        if (attribute.getEAttributeType() != MarketPackage.Literals.COLUMN) {
            return EcoreUtil.createFromString(attribute.getEAttributeType(), word());
        }
        int periods = in.getInt();
        double[] values = new double[length(Double.BYTES)];
        in.asDoubleBuffer().get(values);
        in.position(in.position() + values.length * Double.BYTES);
        return Column.over(periods, values);
    }

    private String word() {
        int index = in.getInt();
        expect(index >= 0 && index <= words.size());
        if (index == words.size()) {
            char[] text = new char[length(Character.BYTES)];
            for (int i = 0; i < text.length; i++) {
                text[i] = in.getChar();
            }
            words.add(new String(text));
        }
        return words.get(index);
    }

    private int length(int bytesEach) {
        int length = in.getInt();
        expect(length >= 0 && length <= in.remaining() / bytesEach);
        return length;
    }

    private static void expect(boolean holds) {
        if (!holds) {
            throw new IllegalArgumentException("the bytes break the form of a cycle");
        }
    }
}
