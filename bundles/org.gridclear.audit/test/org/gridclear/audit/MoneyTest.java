package org.gridclear.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridclear.model.results.Column;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Costs, payments, accounts and metrics. */
class MoneyTest {
    private final Doctoring twoBus = new Doctoring(TwoBus::conventional);

    @Test
    void passesThePublishedConventionalResult() {
        Answer answer = TwoBus.conventional();
        assertThat(answer.run.getCost()).isCloseTo(3720, within(1e-9));
        assertThat(answer.account("G1").getProfit().toArray()).containsExactly(0, 3300);
        assertThat(answer.account("farm").getProfit().toArray()).containsExactly(1020, -3780);
        assertThat(answer.account("L2").getProfit().toArray()).containsExactly(-2700, -1900);
        assertThat(answer.objections()).isEmpty();
    }

    @Test
    void passesThePublishedStochasticResult() {
        Answer answer = TwoBus.stochastic();
        assertThat(answer.run.getCost()).isCloseTo(3184, within(1e-9));
        assertThat(answer.account("G1").getExpectedProfit()).isCloseTo(24, within(1e-9));
        assertThat(answer.account("farm").getExpectedProfit()).isCloseTo(916, within(1e-9));
        assertThat(answer.objections()).isEmpty();
    }

    @TestFactory
    Stream<DynamicTest> costsAndSettlement() {
        return Stream.of(
                twoBus.rejectsSettled(
                        "stage dayAhead: cost is 3080.01, but its schedule costs 3080",
                        a -> a.in(0).cost(3080.01)),
                twoBus.rejectsSettled(
                        "stage balancing, scenario low: cost is 700, but its schedule costs 800", a -> a.cost(0, 700)),
                twoBus.rejectsSettled(
                        "scenario low: shedding cost is 0, but the load it sheds is worth 800", a -> a.sheddingCost(0)),
                twoBus.rejectsSettled(
                        "accounts, scenario low, generator G1: cost is 800, but its final output costs 700",
                        a -> a.accountCost("G1", 0, 800)),
                twoBus.rejectsSettled("load L1: cost is 5, but its final output costs 0", a -> a.accountCost("L1", 5)),
                twoBus.rejects(
                        "scenario low, generator G1: payment is 800, but price times change of injection is 4000",
                        a -> a.dispatch("G1").setPayment(Column.of(0, 800))),
                twoBus.rejects(
                        "scenario low: what participants pay in all is 3200, but the rents sum to 0",
                        a -> a.dispatch("G1").setPayment(Column.of(0, 800))),
                twoBus.rejects(
                        "line tie: rent is 1, but its change of flow is worth 0",
                        a -> a.connection("tie").setRent(Column.of(0, 1))),
                twoBus.rejects(
                        "generator G1: revenue is 3999, but its payments sum to 4000",
                        a -> a.account("G1").setRevenue(Column.of(0, 3999))),
                twoBus.rejects(
                        "generator G1: profit is 3200, but revenue and uplift less cost and levy is 3300",
                        a -> a.account("G1").setProfit(Column.of(0, 3200))),
                twoBus.rejects(
                        "accounts, generator G1: expected profit is 1650, but its profits average 1320",
                        a -> a.account("G1").setExpectedProfit(1650)),
                twoBus.rejects(
                        "expected profit is NaN, but its profits average 1320",
                        a -> a.account("G1").setExpectedProfit(Double.NaN)),
                twoBus.rejects("run: cost is 3400, but its stages sum to 3720", a -> a.run.setCost(3400)),
                twoBus.rejects("run: cost is missing", a -> a.run.unsetCost()),
                twoBus.rejects(
                        "run: metric shedEnergy is missing",
                        a -> a.run.getMetrics().remove(a.metric("shedEnergy"))),
                twoBus.rejects(
                        "run: metric loadPayment is repeated",
                        a -> a.run.getMetrics().add(EcoreUtil.copy(a.metric("loadPayment")))));
    }

    @ParameterizedTest
    @CsvSource({
        "dayAheadCost, 3080",
        "balancingCost, 320",
        "sheddingCost, 320",
        "shedEnergy, 1.6 MWh",
        "curtailedEnergy, 9.6 MWh",
        "loadPayment, 4780",
        "producerRevenue, 4780",
        "producerProfit, 1420",
        "congestionRent, 0"
    })
    void checksEachMetric(String name, String right) {
        Answer answer = TwoBus.conventional();
        answer.metric(name).setValue(answer.metric(name).getValue() + 0.01);
        assertThat(answer.objections())
                .singleElement()
                .asString()
                .startsWith("run: metric " + name + " is ")
                .endsWith(", but the results give " + right);
    }
}
