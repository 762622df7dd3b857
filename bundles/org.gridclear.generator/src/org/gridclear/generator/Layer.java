package org.gridclear.generator;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gridclear.generator.view.Grid;
import org.gridclear.generator.view.Situation;
import org.gridclear.program.Constraint;
import org.gridclear.program.Family;
import org.gridclear.program.Label;
import org.gridclear.program.ProgramBuilder;
import org.gridclear.program.Sum;
import org.gridclear.program.Variable;

/**
 * The part of a program that holds one stage in one situation. The families of constraints write into it. A program
 * is the layer of its own stage, and, if that looks ahead, a layer of the next stage for each scenario.
 */
final class Layer {
    /** The size by which an offer without a limit shares ties, in MW. */
    private static final double UNLIMITED_SIZE = 1e6;

    /** What a layer is in its program. */
    enum Role {
        ALONE,
        /** Layers of the next stage follow. */
        LEADING,
        /** Only foreseen: the stage clears by itself later. */
        RECOURSE
    }

    private final ProgramBuilder program;
    private final Grid grid;
    private final Situation situation;
    private final Role role;
    private final Decisions decisions = Decisions.empty();
    private final List<Sum> surplus = new ArrayList<>();
    private final BitSet movable = new BitSet();
    private final List<ToDoubleFunction<double[]>> costs = new ArrayList<>();
    private final Sum sheddingCost = new Sum();

    Layer(ProgramBuilder program, Grid grid, Situation situation, Role role) {
        this.program = program;
        this.grid = grid;
        this.situation = situation;
        this.role = role;
        grid.buses().forEach(bus -> surplus.add(new Sum()));
    }

    Grid grid() {
        return grid;
    }

    Situation situation() {
        return situation;
    }

    Role role() {
        return role;
    }

    Decisions decisions() {
        return decisions;
    }

    /** The factor on its costs in the objective. */
    double weight() {
        return role == Role.RECOURSE ? situation.probability() : 1;
    }

    Label label(Family family, String element) {
        return label(family, element, 0);
    }

    Label label(Family family, String element, int part) {
        return new Label(family, element, part, situation.scenario(), 0);
    }

    Sum add(Variable column) {
        return Sum.of(program.add(role == Role.RECOURSE ? column.sharingTies(0, 0) : column));
    }

    int add(Constraint row) {
        return program.add(row);
    }

    /** The weight that makes tied offers share in proportion to their sizes. */
    static double proRata(double size) {
        return 1 / Math.max(1e-6, Math.min(size, UNLIMITED_SIZE));
    }

    /** A column for an offer of {@code size} MW, of which at most {@code room} can be taken, with its cost charged. */
    Sum offer(Label label, double size, double room, double price) {
        if (room <= 0) {
            return new Sum();
        }
        Sum taken = add(Variable.between(label, 0, room).sharingTies(proRata(size), 0));
        charge(price, taken);
        return taken;
    }

    void charge(double price, Sum quantity) {
        program.addCost(weight() * price, quantity);
        report(values -> price * quantity.valueAt(values));
    }

    void chargeShedding(double price, Sum quantity) {
        program.addCost(weight() * price, quantity);
        sheddingCost.plus(price, quantity);
    }

    /** Adds to the objective alone. */
    void chargeConstant(double cost) {
        program.addCost(1, Sum.constant(cost));
    }

    /** Adds to the cost of the schedule alone. */
    void report(ToDoubleFunction<double[]> cost) {
        costs.add(cost);
    }

    void inject(int bus, double factor, Sum power) {
        surplus.get(bus).plus(factor, power);
    }

    /** What is put into a bus less what is taken out. */
    Sum surplusAt(int bus) {
        return surplus.get(bus);
    }

    void markMovable(int bus) {
        movable.set(bus);
    }

    /** The buses with a participant that this layer may move. */
    BitSet movable() {
        return movable;
    }

    Schedule scheduleAt(double[] values) {
        double cost =
                costs.stream().mapToDouble(part -> part.applyAsDouble(values)).sum();
        return decisions.at(values, situation, cost, sheddingCost.valueAt(values));
    }
}
