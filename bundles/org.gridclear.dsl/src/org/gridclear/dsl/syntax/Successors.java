package org.gridclear.dsl.syntax;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.gridclear.dsl.syntax.Prefix.Choice;
import org.gridclear.dsl.syntax.Prefix.Rest;

/** Remembers {@link Prefix#after}, since a large network passes the same few places of the grammar a million times. */
final class Successors {
    /** Choices are compared by recursion, so those within deep brackets are not remembered. */
    private static final int DEEPEST = 60;

    private static final int MOST_KEPT = 10_000;

    private final Map<List<Choice>, Prefix> byContent = new HashMap<>();
    private final Map<Choice, Prefix> byIdentity = new IdentityHashMap<>();

    Prefix after(List<Choice> taken) {
        if (taken.size() == 1 && byIdentity.containsKey(taken.get(0))) {
            return byIdentity.get(taken.get(0));
        }
        if (byContent.size() + byIdentity.size() > MOST_KEPT || !taken.stream().allMatch(Successors::isShallow)) {
            return Prefix.after(taken);
        }
        Prefix next = byContent.computeIfAbsent(taken, Prefix::after);
        if (taken.size() == 1) {
            byIdentity.put(taken.get(0), next);
        }
        return next;
    }

    private static boolean isShallow(Choice choice) {
        Rest rest = choice.rest();
        for (int depth = 0; rest != null && depth < DEEPEST; depth++) {
            rest = rest.next();
        }
        return rest == null;
    }
}
