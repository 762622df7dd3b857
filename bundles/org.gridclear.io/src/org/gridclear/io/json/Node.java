package org.gridclear.io.json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.quantity.Decimals;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Position;

/** A value of a JSON file. It remembers whether it was asked for, so that no field is ignored in silence. */
final class Node {
    /** The content of an object. */
    record Members(Map<String, Node> byKey) {}

    /** The content of an array. */
    record Items(List<Node> inOrder) {}

    private final @Nullable Node parent;
    private final String key;
    private final Position position;
    private final @Nullable Object value;
    private boolean read;

    Node(@Nullable Node parent, String key, Position position, @Nullable Object value) {
        this.parent = parent;
        this.key = key;
        this.position = position;
        this.value = value;
    }

    String key() {
        return key;
    }

    Position position() {
        return position;
    }

    boolean isNull() {
        return value == null;
    }

    boolean isList() {
        return value instanceof Items;
    }

    boolean isObject() {
        return value instanceof Members;
    }

    /** Whether this is an object with a field that is not null. Asking does not count as reading. */
    boolean has(String name) {
        return value instanceof Members members
                && members.byKey().containsKey(name)
                && !members.byKey().get(name).isNull();
    }

    /** A field of this object, unless it is absent or null. */
    Optional<Node> find(String name) throws BadInputException {
        if (!fields().containsKey(name)) {
            return Optional.empty();
        }
        Node member = fields().get(name);
        member.read = true;
        return member.isNull() ? Optional.empty() : Optional.of(member);
    }

    Node get(String name) throws BadInputException {
        return find(name).orElseThrow(() -> fault("needs the field \"" + name + "\"", "json-missing-field"));
    }

    /** The members of a field that is an object of named things. None if the field is absent. */
    List<Node> section(String name) throws BadInputException {
        if (find(name).isEmpty()) {
            return List.of();
        }
        List<Node> members = List.copyOf(get(name).fields().values());
        members.forEach(member -> member.read = true);
        return members;
    }

    List<Node> items() throws BadInputException {
        if (value instanceof Items items) {
            return items.inOrder();
        }
        throw mistyped("a list");
    }

    /** The items of a field that is a list. None if the field is absent. */
    List<Node> list(String name) throws BadInputException {
        return has(name) ? get(name).items() : List.of();
    }

    /** What this text names, among the things that a section of the file declares. */
    <T> T among(Map<String, T> declared, String section) throws BadInputException {
        if (!declared.containsKey(text())) {
            throw fault("is \"" + text() + "\", which is not among the \"" + section + '"', "json-unknown-name");
        }
        return declared.get(text());
    }

    double number() throws BadInputException {
        if (value instanceof Double number && Double.isFinite(number)) {
            return number;
        }
        throw mistyped("a number");
    }

    double number(String name, double otherwise) throws BadInputException {
        return find(name).isEmpty() ? otherwise : get(name).number();
    }

    /** A whole number that is at least the one given. */
    int whole(int least) throws BadInputException {
        double number = number();
        if (number != (int) number || number < least) {
            throw mistyped("a whole number of at least " + least);
        }
        return (int) number;
    }

    /** Takes 1 and 0 for true and false. */
    boolean flag() throws BadInputException {
        if (value instanceof Boolean flag) {
            return flag;
        }
        if (value instanceof Double number && (number == 0 || number == 1)) {
            return number == 1;
        }
        throw mistyped("true or false, or 1 or 0");
    }

    String text() throws BadInputException {
        if (value instanceof String text) {
            return text;
        }
        throw mistyped("text in double quotes");
    }

    /** One node for each period: the items of a list of that length, or else this value over again. */
    List<Node> periods(int count) throws BadInputException {
        if (!isList()) {
            return Collections.nCopies(count, this);
        }
        if (items().size() != count) {
            throw fault("has " + items().size() + " values, but there are " + count + " periods", "json-series-length");
        }
        return items();
    }

    double[] series(int count) throws BadInputException {
        List<Node> periods = periods(count);
        double[] values = new double[count];
        for (int t = 0; t < count; t++) {
            values[t] = periods.get(t).number();
        }
        return values;
    }

    double[] series(String name, int count, double otherwise) throws BadInputException {
        if (find(name).isPresent()) {
            return get(name).series(count);
        }
        double[] values = new double[count];
        Arrays.fill(values, otherwise);
        return values;
    }

    /** The fields at any depth that nothing has asked for, without their own fields. */
    List<Node> unread() {
        List<Node> unread = new ArrayList<>();
        collectUnread(unread);
        return unread;
    }

    /** The complaint completes a sentence that starts with the name of this value. */
    BadInputException fault(String complaint, String code) {
        return new BadInputException(position, this + " " + complaint, code);
    }

    @Override
    public String toString() {
        Node owner = parent;
        if (owner == null) {
            return "the file";
        }
        String own =
                owner.value instanceof Items items ? "item " + (items.inOrder().indexOf(this) + 1) : '"' + key + '"';
        Node above = owner.parent;
        // The name of an element is enough, without that of its section.
        boolean named = above == null || above.parent == null && isObject() && owner.isObject();
        return named ? own : own + " of " + owner;
    }

    private void collectUnread(List<Node> unread) {
        if (value instanceof Members members) {
            for (Node member : members.byKey().values()) {
                if (member.read) {
                    member.collectUnread(unread);
                } else if (!member.isNull()) {
                    unread.add(member);
                }
            }
        } else if (value instanceof Items items) {
            items.inOrder().forEach(item -> item.collectUnread(unread));
        }
    }

    private Map<String, Node> fields() throws BadInputException {
        if (value instanceof Members members) {
            return members.byKey();
        }
        throw mistyped("an object in braces");
    }

    private BadInputException mistyped(String expected) {
        String found = isList() ? "a list" : isObject() ? "an object" : String.valueOf(value);
        if (value instanceof String text) {
            found = "the text \"" + text + '"';
        } else if (value instanceof Double number) {
            found = Double.isFinite(number) ? Decimals.plain(number) : "too large";
        }
        return fault("must be " + expected + ", but is " + found, "json-value");
    }
}
