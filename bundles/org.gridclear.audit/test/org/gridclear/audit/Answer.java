package org.gridclear.audit;

import static org.gridclear.audit.Sketch.MAKE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.gridclear.model.market.Account;
import org.gridclear.model.market.Award;
import org.gridclear.model.market.BusResult;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.DispatchResult;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.Figure;
import org.gridclear.model.market.FlowResult;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.ProductResult;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.StageResult;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.results.Column;
import org.gridclear.model.structure.Design;
import org.gridclear.model.structure.StageRules;
import org.gridclear.model.structure.Timing;
import org.gridclear.model.time.Span;

/**
 * A run written by hand. Every figure starts at zero and every unit on. Setters apply to the stage last chosen, and take
 * one value for all, or one for each period of the run, or those periods for each scenario in turn.
 */
final class Answer {
    final Sketch model;
    final Run run = MAKE.createRun();
    final Map<Participant, Column> statedAccountCosts = new HashMap<>();
    final Set<Participant> statedCosts = new HashSet<>();
    final Map<Participant, Column> statedUplifts = new HashMap<>();
    final Map<String, Double> statedMetrics = new HashMap<>();
    private final Design design;
    private int stage;

    Answer(Sketch model) {
        this.model = model;
        this.design = Design.of(model.market);
        run.setStudy(model.study);
        run.setMarket(model.market);
        if (model.study.getScenarios() != null && !model.hasActuals()) {
            run.getScenarios().addAll(model.study.getScenarios().getScenarios());
        }
        Span span = Span.of(model.study, Evaluator.ofDeclaredValues());
        List<Timing> timings = Timing.of(design, span, Evaluator.ofDeclaredValues());
        for (long offset = 0; offset < span.minutes(); offset += timings.get(0).every()) {
            Cycle cycle = MAKE.createCycle();
            cycle.setNumber(run.getCycles().size() + 1);
            cycle.setOffset(offset);
            cycle.setMinutes((int) Math.min(timings.get(0).every(), span.minutes() - offset));
            run.getCycles().add(cycle);
            for (int i = 0; i < timings.size(); i++) {
                StageRules rules = design.stages().get(i);
                int periods = cycle.getMinutes() / timings.get(i).step();
                int size = rules.isPerScenario() ? scenarios() : 1;
                StageResult result = new Blank(model.system, rules, periods, size).result();
                result.setStep(timings.get(i).step());
                cycle.getStages().add(result);
            }
        }
    }

    int scenarios() {
        return Math.max(1, run.getScenarios().size());
    }

    Answer in(int index) {
        stage = index;
        return this;
    }

    /** The first cycle, from which all single results come. */
    Cycle cycle() {
        return run.getCycles().get(0);
    }

    StageResult stage() {
        return cycle().getStages().get(stage);
    }

    Answer cost(double... values) {
        return set(values, StageResult::setCost);
    }

    Answer sheddingCost(double... values) {
        return set(values, StageResult::setSheddingCost);
    }

    Answer penaltyCost(double... values) {
        return set(values, StageResult::setPenaltyCost);
    }

    Answer prices(double... values) {
        return set(values, (result, column) -> result.getBuses().forEach(bus -> bus.setPrice(column)));
    }

    Answer price(String bus, double... values) {
        return set(values, (result, column) -> bus(result, bus).setPrice(column));
    }

    Answer angle(String bus, double... values) {
        return set(values, (result, column) -> bus(result, bus).setAngle(column));
    }

    Answer spill(String bus, double... values) {
        return set(values, (result, column) -> bus(result, bus).setSpill(column));
    }

    /** Sets the delivered power too. */
    Answer flow(String name, double... values) {
        return set(values, (result, column) -> connection(result, name).setFlow(column))
                .delivered(name, values);
    }

    Answer delivered(String name, double... values) {
        return set(values, (result, column) -> connection(result, name).setDelivered(column));
    }

    Answer shadowPrice(String name, double... values) {
        return set(values, (result, column) -> connection(result, name).setShadowPrice(column));
    }

    Answer overload(String name, double... values) {
        return set(values, (result, column) -> connection(result, name).setOverload(column));
    }

    Answer power(String name, double... values) {
        return set(name, DispatchResult::setPower, values);
    }

    Answer curtailed(String name, double... values) {
        return set(name, DispatchResult::setCurtailed, values);
    }

    Answer on(String name, double... values) {
        return set(name, DispatchResult::setOn, values);
    }

    Answer startCost(String name, double... values) {
        return set(name, DispatchResult::setStartCost, values);
    }

    Answer rampExcess(String name, double... values) {
        return set(name, DispatchResult::setRampExcess, values);
    }

    Answer charge(String name, double... values) {
        return set(name, DispatchResult::setCharge, values);
    }

    Answer level(String name, double... values) {
        return set(name, DispatchResult::setLevel, values);
    }

    /** Sets a participant's cost column, which the bookkeeping then leaves alone. */
    Answer runningCost(String name, double... values) {
        statedCosts.add(model.get(name, Participant.class));
        return set(name, DispatchResult::setCost, values);
    }

    /** Blocks count from 1, and are first set in order. */
    Answer block(String generator, int number, double... values) {
        return set(values, (result, column) -> {
            List<Column> blocks = dispatch(result, generator).getBlocks();
            if (number > blocks.size()) {
                blocks.add(column);
            } else {
                blocks.set(number - 1, column);
            }
        });
    }

    /** A product goes by the name of its reserve, or by "up" or "down" for ramp. */
    Answer requirement(String product, double... values) {
        return set(values, (result, column) -> product(result, product).setRequirement(column));
    }

    Answer bought(String product, double... values) {
        return set(values, (result, column) -> product(result, product).setBought(column));
    }

    Answer productPrice(String product, double... values) {
        return set(values, (result, column) -> product(result, product).setPrice(column));
    }

    Answer award(String product, String participant, double... values) {
        return set(values, (result, column) -> {
            List<Award> awards = product(result, product).getAwards();
            Award award = MAKE.createAward();
            award.setParticipant(model.get(participant, Participant.class));
            award.setAmount(column);
            awards.removeIf(old -> old.getParticipant() == award.getParticipant());
            awards.add(award);
        });
    }

    Answer constraintValue(double... values) {
        return set(values, (result, column) -> result.getConstraints().get(0).setValue(column));
    }

    Answer constraintPrice(double... values) {
        return set(values, (result, column) -> result.getConstraints().get(0).setShadowPrice(column));
    }

    /** States the cost in an account of a run of one cycle, for each scenario. */
    Answer accountCost(String participant, double... values) {
        statedAccountCosts.put(model.get(participant, Participant.class), Column.of(values));
        return this;
    }

    Answer uplift(String participant, double... values) {
        statedUplifts.put(model.get(participant, Participant.class), Column.of(values));
        return this;
    }

    /** Makes all money agree with the prices, schedules and stage costs as they now stand. */
    Answer settle() {
        new Bookkeeping(this, false).settle();
        return this;
    }

    /** The same, with each stage's cost taken as the change in the participants' cost and start cost. */
    Answer settleAtCost() {
        new Bookkeeping(this, true).settle();
        return this;
    }

    List<String> objections() {
        return Auditor.check(run, Evaluator.ofDeclaredValues());
    }

    BusResult bus(String name) {
        return bus(stage(), name);
    }

    FlowResult connection(String name) {
        return connection(stage(), name);
    }

    DispatchResult dispatch(String name) {
        return dispatch(stage(), name);
    }

    ProductResult product(String name) {
        return product(stage(), name);
    }

    Account account(String name) {
        return find(cycle().getAccounts(), Account::getParticipant, name);
    }

    Account total(String name) {
        return find(run.getAccounts(), Account::getParticipant, name);
    }

    Figure metric(String name) {
        return run.getMetrics().stream()
                .filter(metric -> metric.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static BusResult bus(StageResult result, String name) {
        return find(result.getBuses(), BusResult::getBus, name);
    }

    private static FlowResult connection(StageResult result, String name) {
        return find(result.getFlows(), FlowResult::getConnection, name);
    }

    private static DispatchResult dispatch(StageResult result, String name) {
        return find(result.getDispatch(), DispatchResult::getParticipant, name);
    }

    private static ProductResult product(StageResult result, String name) {
        return result.getProducts().stream()
                .filter(each -> name.equals(
                        each.getReserve() == null
                                ? each.getDirection().getLiteral()
                                : each.getReserve().getName()))
                .findFirst()
                .orElseThrow();
    }

    private static <R> R find(List<R> results, Function<R, Element> element, String name) {
        return results.stream()
                .filter(result -> element.apply(result).getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private Answer set(String name, BiConsumer<DispatchResult, Column> setter, double[] values) {
        return set(values, (result, column) -> setter.accept(dispatch(result, name), column));
    }

    private Answer set(double[] values, BiConsumer<StageResult, Column> setter) {
        int step = stage().getStep();
        int all = run.getCycles().stream().mapToInt(Cycle::getMinutes).sum() / step;
        int size = Math.max(values.length / all, design.stages().get(stage).isPerScenario() ? scenarios() : 1);
        for (Cycle cycle : run.getCycles()) {
            int periods = cycle.getMinutes() / step;
            int first = (int) cycle.getOffset() / step;
            double[] part = new double[size * periods];
            Arrays.setAll(part, i -> values[(i / periods * all + first + i % periods) % values.length]);
            setter.accept(cycle.getStages().get(stage), Column.over(periods, part));
        }
        return this;
    }
}
