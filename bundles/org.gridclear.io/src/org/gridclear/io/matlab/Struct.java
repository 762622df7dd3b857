package org.gridclear.io.matlab;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.source.Position;

/** Named values, in the order they were first assigned. */
public record Struct(Map<String, Member> members) implements Value {
    /** A value, and the statement that last changed it. */
    public record Member(Value value, Position position) {}

    public @Nullable Member member(String name) {
        return members.get(name);
    }

    Struct with(String name, Member member) {
        Map<String, Member> changed = new LinkedHashMap<>(members);
        changed.put(name, member);
        return new Struct(changed);
    }
}
