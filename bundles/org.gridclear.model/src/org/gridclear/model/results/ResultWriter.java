package org.gridclear.model.results;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Literal;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.Results;

/**
 * Writes results in the XMI that EMF reads, following the metamodel. EMF's own writer would have to move the results
 * into a resource, loses the sign of zero, and fails on a control character in a message.
 */
final class ResultWriter {
    private static final String ROOT_ATTRIBUTES =
            " xmi:version=\"2.0\" xmlns:xmi=\"http://www.omg.org/XMI\" xmlns:market=\"" + MarketPackage.eNS_URI
                    + "\" formatVersion=\"" + ResultStore.FORMAT_VERSION + "\"";

    private static final int BUFFER = 1 << 15;
    private static final String LITERAL =
            " xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\" xsi:type=\"market:Literal\"";

    private final ElementAddresses addresses;
    private final OutputStream out;
    private final StringBuilder line = new StringBuilder();
    private final Map<EClass, Slot[]> slots = new IdentityHashMap<>();
    private final Spellings spellings = new Spellings();

    ResultWriter(ElementAddresses addresses, OutputStream out) {
        this.addresses = addresses;
        this.out = out;
    }

    void write(Results results) throws IOException {
        line.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        element("market:Results", ROOT_ATTRIBUTES, results, "");
        drain();
    }

    private void element(String tag, String firstAttributes, EObject object, String indent) throws IOException {
        List<Slot> nested = new ArrayList<>();
        line.append(indent).append('<').append(tag).append(firstAttributes);
        for (Slot slot : slots.computeIfAbsent(object.eClass(), Slot::allOf)) {
            if (!slot.isStored(object)) {
                continue;
            }
            if (slot.contains() || slot.many() && slot.feature() instanceof EAttribute) {
                nested.add(slot);
            } else {
                attribute(object, slot);
            }
        }
        if (nested.isEmpty()) {
            endLine("/>");
            return;
        }
        endLine(">");
        String inner = indent + "  ";
        for (Slot slot : nested) {
            for (Object value : slot.values(object)) {
                if (value instanceof EObject child) {
                    element(slot.name(), child instanceof Literal ? LITERAL : "", child, inner);
                } else {
                    line.append(inner).append('<').append(slot.name()).append('>');
                    value(value);
                    endLine("</" + slot.name() + ">");
                }
            }
        }
        endLine(indent + "</" + tag + ">");
    }

    private void attribute(EObject object, Slot slot) {
        line.append(' ').append(slot.name()).append("=\"");
        if (slot.feature() instanceof EReference reference) {
            String separator = "";
            for (Object value : slot.values(object)) {
                if (value instanceof EObject target) {
                    line.append(separator);
                    if (target.eClass() != reference.getEReferenceType()) {
                        line.append("market:").append(target.eClass().getName()).append(' ');
                    }
                    line.append(addresses.of(target));
                    separator = " ";
                }
            }
        } else {
            value(slot.value(object));
        }
        line.append('"');
    }

    /** Columns are nearly all of a large file, so they skip the detour through a string. */
    private void value(@Nullable Object value) {
        if (value instanceof Column column) {
            String separator = column.periods() == 1 ? "" : column.periods() + ":";
            for (double number : column.shared()) {
                line.append(separator).append(spellings.of(number));
                separator = " ";
            }
        } else if (value instanceof Double number) {
            line.append(spellings.of(number));
        } else {
            escape(String.valueOf(value));
        }
    }

    /** A character that XML cannot hold becomes the replacement character. */
    private void escape(String text) {
        int plain = 0;
        while (plain < text.length() && isPlain(text.charAt(plain))) {
            plain++;
        }
        line.append(text.substring(0, plain));
        for (int i = plain; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            if (c == '&' || c == '<' || c == '>' || c == '"' || c == '\n' || c == '\r' || c == '\t') {
                line.append("&#").append(c).append(';');
            } else if (c < ' '
                    || c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE
                    || c == 0xFFFE
                    || c == 0xFFFF) {
                line.append('\uFFFD');
            } else {
                line.appendCodePoint(c);
            }
        }
    }

    private static boolean isPlain(char c) {
        return c >= ' ' && c < Character.MIN_SURROGATE && c != '&' && c != '<' && c != '>' && c != '"';
    }

    private void endLine(String end) throws IOException {
        line.append(end).append('\n');
        if (line.length() >= BUFFER) {
            drain();
        }
    }

    private void drain() throws IOException {
        out.write(line.toString().getBytes(StandardCharsets.UTF_8));
        line.setLength(0);
    }
}
