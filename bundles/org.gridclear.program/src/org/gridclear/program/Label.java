package org.gridclear.program;

import java.util.StringJoiner;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What a row or column stands for. Labels are unique among the rows, and among the columns, of a program.
 *
 * @param element the name of the model element, which may be any text
 * @param part which of the element's blocks or offers, from 1; 0 for the whole element
 * @param scenario the name of the scenario, or null for a decision that holds in all
 * @param period the period, from 1; 0 in a program of one period
 */
public record Label(
        Family family, String element, int part, @Nullable String scenario, int period) {
    public static Label of(Family family, String element) {
        return new Label(family, element, 0, null, 0);
    }

    /** As in {@code output(G1,2,high)}. Writers make this safe for their formats. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(",", family.name() + "(", ")").add(element);
        if (part > 0) {
            text.add(Integer.toString(part));
        }
        if (scenario != null) {
            text.add(scenario);
        }
        if (period > 0) {
            text.add("t" + period);
        }
        return text.toString();
    }
}
