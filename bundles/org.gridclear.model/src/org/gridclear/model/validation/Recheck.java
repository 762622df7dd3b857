package org.gridclear.model.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Parameter;

/**
 * Rules that have to be checked again wherever one of the parameters they read takes another value, and in each period.
 *
 * @param timed the quantities that they read and that use a series or a date
 */
record Recheck(Set<Parameter> uses, Set<Expression> timed, Consumer<Values> rules) {
    /** Checks the rules, and adds them to the list unless they hold alike at every point and in every period. */
    static void check(Values values, List<Recheck> rechecks, Consumer<Values> rules) {
        Recheck recheck = values.watch(rules);
        if (!recheck.uses.isEmpty() || !recheck.timed.isEmpty()) {
            rechecks.add(recheck);
        }
    }

    static Set<Parameter> uses(List<Recheck> rechecks) {
        Set<Parameter> uses = new HashSet<>();
        for (Recheck recheck : rechecks) {
            uses.addAll(recheck.uses);
        }
        return uses;
    }
}
