package org.gridclear.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.generator.view.Grid;
import org.gridclear.generator.view.Situation;
import org.gridclear.model.market.Decision;
import org.gridclear.model.structure.StageRules;
import org.gridclear.program.Program;
import org.gridclear.program.ProgramBuilder;

/** The program of one stage in one situation, and the way from its solution back to the grid. */
public final class Clearing {
    /**
     * A stage in one situation.
     *
     * @param inherited the schedule that it starts from, or null for the first stage
     * @param priceOrigins for each bus, the price to stay nearest to where several are valid
     */
    public record Task(
            Grid grid,
            StageRules stage,
            Situation situation,
            @Nullable Schedule inherited,
            double[] priceOrigins) {}

    private final ProgramBuilder builder = new ProgramBuilder();
    private final Layer layer;
    private final Branches branches;
    private final Balances balances;
    private final List<Balances> foreseen = new ArrayList<>();
    private final Program program;

    private Clearing(String name, Task task, Set<Decision> next, List<Situation> outcomes) {
        layer = new Layer(
                builder, task.grid(), task.situation(), outcomes.isEmpty() ? Layer.Role.ALONE : Layer.Role.LEADING);
        Schedule inherited = task.inherited();
        branches = fill(
                layer,
                inherited == null ? null : Decisions.fixedAt(inherited),
                task.stage().decides());
        balances = new Balances(layer, null, task.priceOrigins());
        for (Situation outcome : outcomes) {
            Layer recourse = new Layer(builder, task.grid(), outcome, Layer.Role.RECOURSE);
            fill(recourse, layer.decisions(), next);
            foreseen.add(new Balances(recourse, layer, new double[task.priceOrigins().length]));
        }
        program = builder.build(name);
    }

    /** The stage by itself. */
    public static Clearing alone(String name, Task task) {
        return new Clearing(name, task, Set.of(), List.of());
    }

    /** The stage together with the next one in every outcome. It starts with the columns and rows of {@link #alone}. */
    public static Clearing foreseeing(String name, Task task, StageRules next, List<Situation> outcomes) {
        return new Clearing(name, task, next.decides(), outcomes);
    }

    private static Branches fill(Layer layer, @Nullable Decisions inherited, Set<Decision> decides) {
        if (inherited == null) {
            EnergyOffers.addTo(layer);
        } else {
            BalancingOffers.addTo(layer, inherited);
        }
        Renewables.addTo(layer, inherited);
        Loads.addTo(layer, inherited, decides.contains(Decision.SHEDDING));
        Links.addTo(layer, inherited);
        return new Branches(layer);
    }

    public Program program() {
        return program;
    }

    public Schedule schedule(double[] values) {
        return layer.scheduleAt(values);
    }

    /** For each bus; NaN where there is no price. */
    public double[] prices(double[] duals) {
        return balances.prices(duals);
    }

    /** For each branch. */
    public double[] shadowPrices(double[] duals, double[] reducedCosts) {
        return branches.shadowPrices(duals, reducedCosts);
    }

    /** For each outcome that it foresees, the next stage's marginal cost at each bus. */
    public List<double[]> anticipatedPrices(double[] duals) {
        return foreseen.stream().map(next -> next.marginalCosts(duals)).toList();
    }
}
