package org.gridclear.engine;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.TreeMap;
import org.gridclear.generator.Pricing;
import org.gridclear.generator.Schedule;
import org.gridclear.generator.view.State;
import org.gridclear.model.time.Period;

/**
 * A digest of fixed decisions. Under a time limit, or on unlike processors, two processes may clear a run differently,
 * and then the trials of one must not count for the other.
 */
final class Basis {
    private final MessageDigest digest;

    private Basis() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    /** @param before the digest of the decisions before these */
    static String of(String before, FixedDecisions decisions) {
        Basis basis = new Basis();
        basis.digest.update(before.getBytes(StandardCharsets.UTF_8));
        State state = decisions.stretch().state();
        state.units()
                .forEach(unit -> basis.add(unit.known() ? 1 : 0, unit.on() ? 1 : 0, unit.minutes(), unit.output()));
        basis.add(state.levels());
        decisions
                .clearings()
                .forEach(cleared -> basis.add(cleared, state.units().size()));
        return HexFormat.of().formatHex(basis.digest.digest());
    }

    private void add(Cleared cleared, int units) {
        add(cleared.gap());
        for (Period period : cleared.window().periods()) {
            double[] on = new double[units];
            Arrays.setAll(on, unit -> cleared.plan().isOn(unit, period.start()) ? 1 : 0);
            add(on);
        }
        for (Schedule schedule : cleared.schedules()) {
            new TreeMap<>(schedule.quantities()).values().forEach(this::add);
            Arrays.stream(schedule.blocks()).forEach(this::add);
            add(schedule.startCosts());
            schedule.purchases().forEach(purchase -> add(purchase.awards()));
        }
        for (Pricing prices : cleared.pricing()) {
            add(prices.buses());
            add(prices.branches());
            add(prices.products());
            add(prices.rules());
        }
    }

    private void add(double... values) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
        for (double value : values) {
            bytes.putLong(Double.doubleToLongBits(value));
        }
        digest.update(bytes.flip());
    }
}
