package org.gridclear.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.market.ParameterUse;
import org.gridclear.model.quantity.Amount;
import org.gridclear.model.quantity.Dimension;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.results.Column;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs with results missing, repeated, misplaced or not numbers. */
class CompletenessTest {
    private final Doctoring twoBus = new Doctoring(TwoBus::conventional);

    @TestFactory
    Stream<DynamicTest> shape() {
        return Stream.of(
                twoBus.rejects("run: names no study with a system", a -> a.run.setStudy(null)),
                twoBus.rejects("run: names no market with a stage", a -> a.run.setMarket(null)),
                twoBus.rejects(
                        "run: lists 1 scenarios, which are not the 2 of its study",
                        a -> a.run.getScenarios().remove(0)),
                twoBus.rejects(
                        "cycle 1: has results for 1 stages, but its design has 2",
                        a -> a.cycle().getStages().remove(1)),
                twoBus.rejects(
                        "stage dayAhead: the result in its place belongs to another stage, or to none",
                        a -> a.cycle().getStages().move(0, 1)),
                twoBus.rejects(
                        "stage balancing, bus north: has no result",
                        a -> a.stage().getBuses().remove(0)),
                twoBus.rejects(
                        "stage balancing, line tie: has no result",
                        a -> a.stage().getFlows().clear()),
                twoBus.rejects(
                        "stage balancing, generator G2: has no result",
                        a -> a.stage().getDispatch().remove(1)),
                twoBus.rejects(
                        "accounts, wind farm: has no result",
                        a -> a.run.getAccounts().remove(3)),
                twoBus.rejects(
                        "bus north: has more than one result",
                        a -> a.bus("south").setBus(a.model.bus("north"))),
                twoBus.rejects(
                        "a result names no element of the model",
                        a -> a.bus("south").setBus(null)),
                twoBus.rejects(
                        "generator G2: has a result, but is not in service in this system",
                        a -> a.model.get("G2", Element.class).setOutOfService(true)),
                twoBus.rejects(
                        "load L2: has a result, but is not in service in this system",
                        a -> a.model.bus("south").setOutOfService(true)),
                twoBus.rejects("generator G1: reports 1 blocks, but should report 0", a -> a.block("G1", 1, 0, 20)),
                twoBus.passes("no result for what is out of service", a -> {
                    a.model.bus("east").setOutOfService(true);
                    a.model.line("spur", "north", "east", 0.1);
                    a.model.load("L3", "east", 5);
                    a.model.generator("G4", "north", 100, 1).setOutOfService(true);
                }));
    }

    @TestFactory
    Stream<DynamicTest> columns() {
        return Stream.of(
                twoBus.rejects(
                        "bus north: price has 1 values, but should have 2",
                        a -> a.bus("north").setPrice(Column.of(0))),
                twoBus.rejects(
                        "stage dayAhead: cost has 2 values, but should have 1",
                        a -> a.in(0).cost(3080, 3080)),
                twoBus.rejects(
                        "accounts, generator G3: profit has 1 values, but should have 2",
                        a -> a.account("G3").setProfit(Column.of(1000))),
                twoBus.rejects(
                        "line tie: shadow price is missing",
                        a -> a.connection("tie").setShadowPrice(null)),
                twoBus.rejects("scenario low, generator G1: power is NaN", a -> a.power("G1", 0, Double.NaN)),
                twoBus.rejects(
                        "scenario high, bus south: price is Infinity",
                        a -> a.price("south", Double.POSITIVE_INFINITY, 200)),
                twoBus.rejects(
                        "scenario low, line tie: has no shadow price, but its buses have prices",
                        a -> a.shadowPrice("tie", 0, Double.NaN)),
                twoBus.rejectsSettled(
                        "scenario high, bus north: has no price, but something that the stage may move is connected",
                        a -> a.prices(Double.NaN, 200)));
    }

    @Test
    void resultsMayComeInAnyOrder() {
        Answer answer = TwoBus.conventional();
        answer.stage().getBuses().move(0, 1);
        answer.stage().getDispatch().move(0, 4);
        answer.run.getAccounts().move(2, 5);
        assertThat(answer.objections()).isEmpty();
    }

    @Test
    void objectsToEveryFeatureThatIsUnset() {
        int tried = 0;
        for (int i = 0; i < parts(TwoBus.conventional()).size(); i++) {
            for (EStructuralFeature feature :
                    parts(TwoBus.conventional()).get(i).eClass().getEAllStructuralFeatures()) {
                Answer answer = TwoBus.conventional();
                EObject part = parts(answer).get(i);
                boolean nearZero = part.eGet(feature) instanceof Double value && Math.abs(value) < 1e-9;
                if (part.eIsSet(feature) && !nearZero) {
                    part.eUnset(feature);
                    assertThat(answer.objections()).as(feature.getName()).isNotEmpty();
                    tried++;
                }
            }
        }
        assertThat(tried).isGreaterThan(100);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, -0.01, Double.MAX_VALUE, -Double.MAX_VALUE, Double.NaN})
    void objectsToAChangeInAnyOneNumber(double change) {
        Answer answer = TwoBus.conventional();
        int tried = 0;
        for (EObject part : parts(answer)) {
            for (EStructuralFeature feature : part.eClass().getEAllAttributes()) {
                if (part.eGet(feature) instanceof Column honest) {
                    for (int s = 0; s < honest.size(); s++) {
                        double[] values = honest.toArray();
                        values[s] += change;
                        part.eSet(feature, Column.of(values));
                        assertThat(answer.objections())
                                .as("%s of %s", feature.getName(), part)
                                .isNotEmpty();
                        tried++;
                    }
                    part.eSet(feature, honest);
                }
            }
        }
        assertThat(tried).isGreaterThan(100);
    }

    @Test
    void showsTwentyObjectionsAndCountsTheRest() {
        Answer answer = TwoBus.conventional();
        for (int i = 0; i < 15; i++) {
            answer.model.bus("extra" + i);
        }
        assertThat(answer.objections()).hasSize(21).last().isEqualTo("and 10 more");
    }

    @Test
    void readsTheParameterPointFromTheEvaluator() {
        Answer answer = TwoBus.conventional();
        Parameter demand = Sketch.MAKE.createParameter();
        demand.setValue(Sketch.mw(70));
        ParameterUse use = Sketch.MAKE.createParameterUse();
        use.setParameter(demand);
        answer.model.get("L1", Load.class).setDemand(use);
        Evaluator point = new Evaluator(Map.of(demand, new Amount(80, Dimension.POWER, false)));

        assertThat(Auditor.check(answer.run, point)).isEmpty();
        assertThat(answer.objections())
                .contains("stage dayAhead, load L1: injection is -80 MW, but shed load less demand is -70 MW");
        use.setParameter(null);
        assertThat(answer.objections())
                .containsExactly("the model has no value at this parameter point: the parameter is not declared");
    }

    private static List<EObject> parts(Answer answer) {
        List<EObject> parts = new ArrayList<>(List.of(answer.run));
        answer.run.eAllContents().forEachRemaining(parts::add);
        return parts;
    }
}
