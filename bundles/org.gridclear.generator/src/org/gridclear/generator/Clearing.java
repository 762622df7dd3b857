package org.gridclear.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.generator.view.Plan;
import org.gridclear.generator.view.Roster;
import org.gridclear.generator.view.Situation;
import org.gridclear.model.market.Decision;
import org.gridclear.model.market.Information;
import org.gridclear.model.market.Redispatch;
import org.gridclear.model.market.TieRule;
import org.gridclear.model.structure.StageRules;
import org.gridclear.program.Program;
import org.gridclear.program.ProgramBuilder;
import org.gridclear.program.Variable;

/** The program of one clearing, and the way from its solution back to the grid. */
public final class Clearing {
    private final ProgramBuilder builder = new ProgramBuilder();
    private final Task task;
    private final Options options;
    private final List<Status> statuses;
    /** The stage's own layer first, unless it only commits for the scenarios. */
    private final List<LayerModel> layers = new ArrayList<>();

    private final Program program;

    private Clearing(Task task, Options options, @Nullable Recourse recourse) {
        this.task = task;
        this.options = options;
        StageRules stage = task.stage();
        Layer own = new Layer(
                builder,
                task,
                options,
                stage,
                task.situation(),
                recourse == null ? Layer.Role.ALONE : Layer.Role.LEADING);
        for (int u = 0; u < task.rosters().size(); u++) {
            double constant = builder.constant();
            own.statuses().add(ownStatus(own, u, recourse));
            own.chargeSince(constant, u);
        }
        statuses = own.statuses();
        Foresight foresight = new Foresight(own);
        boolean leads = recourse == null || stage.dispatches();
        if (leads) {
            boolean inTime =
                    stage.sees() == Information.SCENARIOS && stage.times().response() != null;
            Redispatch later = recourse == null ? null : recourse.dispatching().redispatch();
            layers.add(new LayerModel(
                    own.sliced(null),
                    null,
                    stage.decides().contains(Decision.SHEDDING),
                    unit -> later != null && unit.movesAtCost(later),
                    (slice, awards) -> {
                        task.products().apply(slice.period()).forEach(awards::buy);
                        if (inTime) {
                            foresight.keepRampFree(slice, awards);
                        }
                    }));
        }
        if (recourse != null) {
            for (Situation outcome : recourse.outcomes()) {
                Layer layer = foresee(leads ? own : null, recourse, outcome);
                if (leads) {
                    foresight.tie(layer, recourse);
                }
            }
            if (stage.ties() == TieRule.NEAREST_EXPECTED) {
                foresight.measureDepartures(
                        foreseen().stream().map(LayerModel::layer).toList());
            }
        }
        program = builder.build(task.name());
    }

    /** The stage by itself. */
    public static Clearing alone(Task task, Options options) {
        return new Clearing(task, options, null);
    }

    /**
     * The stage together with its recourse in every scenario. For a stage that sees expected values, it starts with the
     * columns and rows of {@link #alone}.
     */
    public static Clearing foreseeing(Task task, Options options, Recourse recourse) {
        return new Clearing(task, options, recourse);
    }

    /** Whether a stage decides the commitment of a unit. */
    public static boolean decides(StageRules stage, Roster unit) {
        return unit.switchable() && stage.commits(unit.fast());
    }

    private Status ownStatus(Layer own, int u, @Nullable Recourse recourse) {
        Roster roster = task.rosters().get(u);
        boolean superseded = recourse != null && recourse.commits(roster);
        Commitment commitment = new Commitment(own, u, superseded ? 0 : 1);
        return decides(task.stage(), roster)
                ? commitment.decided(task.stage().adds(), superseded)
                : commitment.inherited();
    }

    private Layer foresee(@Nullable Layer leading, Recourse recourse, Situation outcome) {
        Layer layer =
                new Layer(builder, task, options, recourse.dispatching(), outcome, Layer.Role.RECOURSE).sliced(leading);
        for (int u = 0; u < statuses.size(); u++) {
            Roster roster = task.rosters().get(u);
            layer.statuses()
                    .add(
                            recourse.commits(roster)
                                    ? new Commitment(layer, u, layer.weight())
                                            .decided(
                                                    recourse.onlyAdds(roster)
                                                            && !statuses.get(u).decided(),
                                                    false)
                                    : statuses.get(u));
        }
        layers.add(new LayerModel(layer, leading, recourse.sheds(), unit -> false, (slice, awards) -> {}));
        return layer;
    }

    private List<LayerModel> foreseen() {
        return layers.stream()
                .filter(each -> each.layer().role() == Layer.Role.RECOURSE)
                .toList();
    }

    public Options options() {
        return options;
    }

    public Program program() {
        return program;
    }

    /** Only for a stage that decides dispatch. */
    public Holdings holdings() {
        return new Holdings(program, layers.stream().map(LayerModel::layer).toList());
    }

    /** Its own periods first, unless it only commits for the scenarios; then those of each scenario that it foresees. */
    public List<Slot> slots() {
        return layers.stream().flatMap(LayerModel::slots).toList();
    }

    /** The program of an elastic attempt in which each limit gives way by just as much as in a solution, for free. */
    public Program withSlackAt(double[] values) {
        return program.withColumns(j -> {
            Variable column = program.columns().get(j);
            return Layer.isSlack(column)
                    ? column.within(0, Math.max(0, values[j])).costing(0, 0).sharingTies(1, 0)
                    : column;
        });
    }

    /** The inherited plan with what the stage decided. */
    public Plan plan(double[] values) {
        Map<Integer, boolean[]> decided = new HashMap<>();
        IntStream.range(0, statuses.size())
                .filter(u -> statuses.get(u).decided())
                .forEach(u -> decided.put(u, statuses.get(u).at(values)));
        return task.plan().with(task.window().periods().get(0), decided);
    }

    /** For each period, look-ahead included. Only for a stage that decides dispatch. */
    public List<Schedule> schedules(double[] values) {
        return layers.get(0).schedules(values);
    }

    /** For each period that the stage decides. */
    public List<Pricing> pricing(double[] values, double[] duals) {
        List<LayerModel> foreseen = foreseen();
        return IntStream.range(0, task.window().binding())
                .mapToObj(t -> layers.get(0).pricing(t, values, duals, foreseen))
                .toList();
    }

    /** For each scenario that it foresees and each period, the marginal cost at each bus and then of each user's constraint. */
    public List<List<double[]>> anticipatedPrices(double[] duals) {
        return foreseen().stream()
                .map(layer -> IntStream.range(0, task.window().periods().size())
                        .mapToObj(t -> layer.allPrices(t, duals))
                        .toList())
                .toList();
    }

    private Stream<Layer> secureLayers() {
        return layers.stream()
                .map(LayerModel::layer)
                .filter(layer -> layer.rules().secure());
    }

    public boolean isSecure() {
        return secureLayers().findAny().isPresent();
    }

    /** Every limit after a contingency. */
    public List<Options.Watch> allWatches() {
        return secureLayers()
                .limit(1)
                .flatMap(layer -> Security.all(layer).stream())
                .toList();
    }

    /** Limits after contingencies that a solution breaks, and that the program does not hold yet. */
    public List<Options.Watch> brokenBy(double[] values) {
        return secureLayers()
                .flatMap(layer -> Security.broken(layer, values).stream())
                .toList();
    }
}
