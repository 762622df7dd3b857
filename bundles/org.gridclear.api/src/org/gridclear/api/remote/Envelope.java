package org.gridclear.api.remote;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;

/** Turns small records into bytes and back. */
public final class Envelope {
    private static final ObjectInputFilter OWN =
            ObjectInputFilter.Config.createFilter("org.gridclear.**;java.lang.*;java.util.*;!*");

    private Envelope() {}

    public static byte[] seal(Serializable content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(content);
        } catch (IOException e) {
            throw new IllegalStateException("a message cannot be written: " + e.getMessage(), e);
        }
        return bytes.toByteArray();
    }

    public static <T> T open(byte[] bytes, Class<T> kind) {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            in.setObjectInputFilter(OWN);
            return kind.cast(in.readObject());
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("a message cannot be read: " + e.getMessage(), e);
        }
    }
}
