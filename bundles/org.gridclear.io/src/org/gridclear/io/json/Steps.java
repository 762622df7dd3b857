package org.gridclear.io.json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.io.Quantities;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.Spell;
import org.gridclear.model.source.BadInputException;

/**
 * The time steps of an instance of UnitCommitment.jl. That format gives money and ramps for each step, where the model
 * gives them for each hour.
 *
 * @param minutes the length of a step, which divides an hour
 */
record Steps(int count, int minutes) {
    private static final int SHORTEST = 5;
    private static final int MOST = 1_000_000;

    static Steps of(Node parameters) throws BadInputException {
        int minutes = 60;
        if (parameters.has("Time step (min)")) {
            Node step = parameters.get("Time step (min)");
            minutes = step.whole(1);
            if (minutes < SHORTEST || 60 % minutes != 0) {
                throw step.fault("must be 5, 6, 10, 12, 15, 20, 30 or 60", "json-value");
            }
        }
        List<String> stated = Stream.of("Time horizon (min)", "Time (h)", "Time horizon (h)")
                .filter(parameters::has)
                .toList();
        if (stated.size() > 1) {
            throw parameters.get(stated.get(1)).fault("repeats \"" + stated.get(0) + "\"; keep one", "json-value");
        }
        Node horizon = parameters.get(stated.isEmpty() ? "Time horizon (h)" : stated.get(0));
        double count = Quantities.tidy(horizon.number() * (horizon.key().endsWith("(h)") ? 60 : 1) / minutes);
        if (count != (int) count || count < 1 || count > MOST) {
            throw horizon.fault(
                    "must be a whole number of steps of " + minutes + " minutes, from 1 to " + MOST, "json-value");
        }
        return new Steps((int) count, minutes);
    }

    long horizon() {
        return (long) count * minutes;
    }

    double hourly(double perStep) {
        return minutes == 60 ? perStep : Quantities.tidy(perStep * 60 / minutes);
    }

    double[] hourly(double[] perStep) {
        return Arrays.stream(perStep).map(this::hourly).toArray();
    }

    Expression series(double[] values, @Nullable String unit) {
        return Quantities.series(values, unit, minutes);
    }

    @Nullable
    Expression unlessZero(double[] values, @Nullable String unit) {
        return Quantities.seriesUnlessZero(values, unit, minutes);
    }

    Expression power(Node field) throws BadInputException {
        return series(field.series(count), "MW");
    }

    /** From dollars for each MW and step. */
    Expression price(Node owner, String field, double otherwise) throws BadInputException {
        return series(hourly(owner.series(field, count, otherwise)), "USD/MWh");
    }

    /** Null if the field, which must be there, is zero throughout. */
    @Nullable
    Expression priceUnlessZero(Node field) throws BadInputException {
        return unlessZero(hourly(field.series(count)), "USD/MWh");
    }

    /** The stretches of steps that are marked. */
    List<Spell> spells(boolean[] marked) {
        List<Spell> spells = new ArrayList<>();
        for (int t = 0; t < count; t++) {
            if (marked[t] && (t == 0 || !marked[t - 1])) {
                Spell spell = MarketFactory.eINSTANCE.createSpell();
                spell.setFrom(t == 0 ? null : Quantities.duration((long) t * minutes));
                spells.add(spell);
            } else if (!marked[t] && t > 0 && marked[t - 1]) {
                spells.get(spells.size() - 1).setTo(Quantities.duration((long) t * minutes));
            }
        }
        return spells;
    }
}
