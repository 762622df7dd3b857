package org.gridclear.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.BusResult;
import org.gridclear.model.market.DispatchResult;
import org.gridclear.model.market.FlowResult;
import org.gridclear.model.market.Information;
import org.gridclear.model.market.PriceRule;
import org.gridclear.model.market.StageResult;
import org.gridclear.model.structure.StageRules;

/** What one stage reports in one scenario, or in all if it clears once. */
final class Clearing {
    /** Solvers meet their tolerance on duals that are weighted by probability, and anticipated prices undo the weight. */
    private static final double DUAL_ERROR = 1e-7;

    /** The results of a stage, in the order of the {@link SystemView}. */
    record Sheet(
            StageRules rules,
            StageResult result,
            List<BusResult> buses,
            List<FlowResult> flows,
            List<DispatchResult> dispatch) {}

    private final Sheet sheet;
    private final int scenario;
    private final double probability;
    private final String place;
    private final @Nullable Clearing before;
    private final List<Clearing> anticipated = new ArrayList<>();

    private Clearing(Sheet sheet, int scenario, SystemView system, @Nullable Clearing before) {
        boolean perScenario = sheet.rules().isPerScenario();
        String stage = "stage " + sheet.rules().name();
        this.sheet = sheet;
        this.scenario = scenario;
        this.probability = perScenario ? system.probabilities()[scenario] : 1;
        this.place = perScenario ? system.place(stage, scenario) : stage;
        this.before = before;
    }

    /** The clearings of a stage, given those of the stage before it, which are none for the first. */
    static List<Clearing> all(Sheet sheet, SystemView system, List<Clearing> previous) {
        List<Clearing> clearings = new ArrayList<>();
        int count = sheet.rules().isPerScenario() ? system.probabilities().length : 1;
        for (int s = 0; s < count; s++) {
            clearings.add(new Clearing(sheet, s, system, previous.isEmpty() ? null : Ledger.in(previous, s)));
        }
        if (!previous.isEmpty() && previous.get(0).rules().sees() == Information.SCENARIOS) {
            previous.get(0).anticipated.addAll(clearings);
        }
        return clearings;
    }

    StageRules rules() {
        return sheet.rules();
    }

    int scenario() {
        return scenario;
    }

    double probability() {
        return probability;
    }

    String place() {
        return place;
    }

    boolean isFirst() {
        return before == null;
    }

    /** The clearings whose expected cost this one minimised with its own. None unless it sees scenarios. */
    List<Clearing> anticipated() {
        return anticipated;
    }

    /** A figure of the clearing that this one starts from; zero for the first stage. */
    double inherited(ToDoubleFunction<Clearing> figure) {
        Clearing previous = before;
        return previous == null ? 0 : figure.applyAsDouble(previous);
    }

    /** How much a figure has changed since the stage before. */
    double change(ToDoubleFunction<Clearing> figure) {
        return figure.applyAsDouble(this) - inherited(figure);
    }

    /** The error allowed in a comparison of prices, whose sizes sum to {@code scale}. */
    double priceTolerance(double scale) {
        double tolerance = Measure.PRICE.tolerance(scale) + DUAL_ERROR * anticipated.size();
        return rules().prices() == PriceRule.ANTICIPATED ? tolerance + DUAL_ERROR / probability : tolerance;
    }

    double cost() {
        return sheet.result().getCost().get(scenario);
    }

    double sheddingCost() {
        return sheet.result().getSheddingCost().get(scenario);
    }

    double price(int bus) {
        return sheet.buses().get(bus).getPrice().get(scenario);
    }

    /** The price as the stage before this one reckoned with it; NaN if the run does not report that. */
    double anticipatedPrice(int bus) {
        return rules().prices() == PriceRule.ANTICIPATED ? price(bus) : Double.NaN;
    }

    double angle(int bus) {
        return sheet.buses().get(bus).getAngle().get(scenario);
    }

    double flow(Corridor corridor) {
        return sheet.flows().get(corridor.index()).getFlow().get(scenario);
    }

    double delivered(Corridor corridor) {
        return sheet.flows().get(corridor.index()).getDelivered().get(scenario);
    }

    double shadowPrice(Corridor.Ac branch) {
        return sheet.flows().get(branch.index()).getShadowPrice().get(scenario);
    }

    double rent(Corridor corridor) {
        return sheet.flows().get(corridor.index()).getRent().get(scenario);
    }

    double power(Party party) {
        return sheet.dispatch().get(party.index()).getPower().get(scenario);
    }

    double curtailed(Party party) {
        return sheet.dispatch().get(party.index()).getCurtailed().get(scenario);
    }

    double payment(Party party) {
        return sheet.dispatch().get(party.index()).getPayment().get(scenario);
    }

    double output(Unit unit, int part) {
        return unit.hasBlocks()
                ? sheet.dispatch().get(unit.index()).getBlocks().get(part).get(scenario)
                : power(unit);
    }

    /** The change in the output of a part since the stage before; all of it in the first stage. */
    double move(Unit unit, int part) {
        Clearing previous = before;
        return output(unit, part) - (previous == null ? 0 : previous.output(unit, part));
    }

    /** The sum of a unit's moves in a direction, which is 1 or -1. Not negative. */
    double moved(Unit unit, int direction) {
        double moved = 0;
        for (int part = 0; part < unit.parts().size(); part++) {
            moved += Math.max(0, direction * move(unit, part));
        }
        return moved;
    }

    /** The curve that prices the moves of a part in this stage. */
    Curve offers(Unit.Part part) {
        return isFirst() ? part.energy() : part.balancing();
    }
}
