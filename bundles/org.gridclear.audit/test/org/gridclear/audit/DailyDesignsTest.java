package org.gridclear.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gridclear.audit.Sketch.with;

import java.util.stream.Stream;
import org.gridclear.model.market.MakeWhole;
import org.gridclear.model.market.SettlementRule;
import org.gridclear.model.results.Column;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Commitment over three stages, ramp products, uplift and levies, on results that were worked out apart from this code. */
class DailyDesignsTest {
    private final Doctoring plain = new Doctoring(FourUnits::deterministic);
    private final Doctoring ramps = new Doctoring(FourUnits::rampProducts);

    @Test
    void passesTheDeterministicDesign() {
        Answer answer = FourUnits.deterministic();
        assertThat(answer.run.getCost()).isCloseTo(15872.5, within(1e-9));
        assertThat(answer.account("B").getUplift().toArray()).containsExactly(0, 100, 0);
        assertThat(answer.metric("uplift").getValue()).isEqualTo(60);
        assertThat(answer.objections()).isEmpty();
    }

    @Test
    void passesTheDesignWithRampProducts() {
        Answer answer = FourUnits.rampProducts();
        assertThat(answer.run.getCost()).isCloseTo(15603.75, within(1e-9));
        assertThat(answer.account("F").getUplift().toArray()).containsExactly(590, 0, 0);
        assertThat(answer.metric("productPayment").getValue()).isEqualTo(175);
        assertThat(answer.metric("runningUplift").getValue()).isEqualTo(137.5);
        assertThat(answer.objections()).isEmpty();
    }

    @TestFactory
    Stream<DynamicTest> commitment() {
        return Stream.of(
                plain.rejects(
                        "stage dayAhead, hour 3, generator B: status is 0.9, but should be 0 or 1",
                        a -> a.in(0).on("B", 0, 0, 0.9, 0)),
                plain.rejects(
                        "stage fastStart, scenario low, hour 4, generator B: is on, but the stage must leave it off",
                        a -> a.in(1).on("B", 0, 0, 1, 1)),
                plain.rejects(
                        "stage realTime, scenario mid, hour 2, generator F: is on, but the stage must leave it off",
                        a -> a.on("F", 0, 1, 1, 0)),
                plain.rejects(
                        "stage realTime, scenario low, hour 2, generator F: is off, but the stage must leave it on",
                        a -> a.on("F", 0)),
                plain.rejects(
                        "stage fastStart, scenario low, hour 4, generator F: time on before its stop is 120 minutes, but its minimum up time is 121 minutes",
                        a -> a.model.edit("F", "minimumUp 121 min")),
                plain.rejects(
                        "stage dayAhead, hour 3, generator B: time off before its start is 180 minutes, but its minimum down time is 240 minutes",
                        a -> a.model.edit("B", "initiallyOff 1 h, minimumDown 4 h")),
                plain.rejects(
                        "stage fastStart, scenario low, hour 3, generator F: is on during an outage",
                        a -> a.model.unit("F").getOutages().add(Sketch.spell("from 150 min, to 160 min"))),
                plain.passes(
                        "an outage cuts a minimum up time short",
                        a -> a.model
                                .edit("F", "minimumUp 3 h")
                                .unit("F")
                                .getOutages()
                                .add(Sketch.spell("from 3 h"))),
                plain.rejects(
                        "stage dayAhead, hour 2, generator B: is off, but must run",
                        a -> a.model.unit("B").getMustRun().add(Sketch.spell("from 1 h, to 3 h"))),
                plain.passes(
                        "must-run waits for the minimum down time",
                        a -> a.model
                                .edit("B", "initiallyOff 1 h, minimumDown 3 h")
                                .unit("B")
                                .getMustRun()
                                .add(Sketch.spell("to 3 h"))),
                plain.passes(
                        "a stage that only adds",
                        a -> with(a.model.market.getStages().get(1), "adds true")),
                plain.rejects(
                        "stage fastStart, scenario low, hour 3, generator B: is off, but the stage may only add to the commitment that it inherits",
                        a -> with(a.in(1).on("B", 0).stage().getStage(), "adds true, fleet all")),
                plain.rejects(
                        "hour 1, generator C: output is 1 MW, but a unit that is off has 0 MW", a -> a.power("C", 1)),
                plain.rejects(
                        "stage fastStart, generator F: has no result",
                        a -> a.in(1).stage().getDispatch().remove(3)),
                plain.rejects(
                        "stage fastStart, generator F: power is reported, but has no meaning here",
                        a -> a.in(1).power("F", 0)),
                plain.rejects(
                        "generator A: power has 1 periods, but should have 4",
                        a -> a.dispatch("A").setPower(Column.of(1, 2, 3))),
                plain.rejects(
                        "stage realTime, scenario low, hour 2, generator A: power is NaN",
                        a -> a.power("A", 150, Double.NaN, 0, 0)));
    }

    @TestFactory
    Stream<DynamicTest> products() {
        return Stream.of(
                ramps.rejects(
                        "hour 1, upward ramp: requirement is 31 MW, but the model asks for 30 MW",
                        a -> a.in(0).requirement("up", 31, 45, 60, 20)),
                ramps.passes(
                        "a quantile on the edge of a scenario",
                        a -> with(a.in(0).stage().getStage().getRamps().get(0), "quantile 0.25")),
                ramps.rejects(
                        "hour 1, upward ramp: requirement is 30 MW, but the model asks for 0 MW",
                        a -> with(a.in(0).stage().getStage().getRamps().get(0), "quantile 0.26")),
                ramps.rejects(
                        "hour 3, upward ramp: amount bought is 16 MW, but the awards sum to 15 MW",
                        a -> a.in(0).bought("up", 30, 45, 16, 20)),
                ramps.rejects(
                        "hour 3, generator B: the sum of upward awards is 16 MW, but it can raise its injection by 15 MW",
                        a -> a.in(0).award("up", "B", 0, 15, 16, 0).settle()),
                ramps.rejects(
                        "hour 1, generator A: the sum of downward awards is 21 MW, but it can lower its injection by 20 MW",
                        a -> a.in(0).award("down", "A", 21, 45, 60, 20).settle()),
                ramps.rejectsSettled(
                        "generator C: the sum of upward awards is 1 MW, but it can raise its injection by 0 MW",
                        a -> a.in(0).award("up", "C", 1)),
                ramps.rejectsSettled(
                        "upward ramp, wind farm: has an award, but is not a provider",
                        a -> a.in(0).award("up", "farm", 0)),
                ramps.rejects(
                        "hour 3, generator A: award of downward ramp is 60 MW, but in the response time it ramps 59 MW",
                        a -> a.model.edit("A", "rampDown 354 MW/h")),
                ramps.rejects(
                        "hour 2, generator A: rise with awards is 230 MW, but its ramp allows 229 MW",
                        a -> a.model.edit("A", "rampUp 229 MW/h")),
                ramps.rejects(
                        "hour 2, generator B: output with upward awards is 35 MW, but its start-up limit allows 30 MW",
                        a -> a.model.edit("B", "startLimit 30 MW")),
                ramps.rejects(
                        "stage dayAhead, hour 4, generator B: output with upward awards before its stop is 60 MW, but its shut-down limit allows 50 MW",
                        a -> a.model.edit("B", "stopLimit 50 MW")),
                ramps.rejectsSettled(
                        "hour 3, upward ramp: price is 4 per MWh, but one more MW is worth 5 per MWh",
                        a -> a.in(0).productPrice("up", 0, 0, 4, 0)),
                ramps.rejectsSettled(
                        "hour 3, upward ramp: price is 6 per MWh, but the last MW bought is worth 5 per MWh",
                        a -> a.in(0).productPrice("up", 0, 0, 6, 0)),
                ramps.rejects(
                        "upward ramp, generator B: payment is 75, but its change of award is settled at 0",
                        a -> a.model.market.setSettlement(SettlementRule.ENERGY_ONLY)),
                ramps.passes("energy alone is settled", a -> a.model.market.setSettlement(SettlementRule.ENERGY_ONLY)),
                ramps.rejects(
                        "stage dayAhead, downward ramp: has no result",
                        a -> a.in(0).stage().getProducts().remove(1)),
                ramps.passes(
                        "ramping awards that fill a start-up limit",
                        a -> a.in(0).prices(15, 26, 30, 20).model.edit("B", "startLimit 110 MW")),
                ramps.rejectsSettled(
                        "hour 2, generator B: price is 26 per MWh, but one more MW from it costs 25 per MWh",
                        a -> a.in(0).prices(15, 26, 30, 20).model.edit("B", "startLimit 111 MW")),
                ramps.rejectsSettled(
                        "stage dayAhead, hour 4, generator A: price is 21 per MWh, but one more MW from it costs 20 per MWh",
                        a -> a.in(0).prices(15, 20, 30, 21)));
    }

    @TestFactory
    Stream<DynamicTest> money() {
        return Stream.of(
                plain.rejects(
                        "scenario low, hour 2, generator F: start cost is 0, but its start costs 40",
                        a -> a.startCost("F", 0).settleAtCost()),
                plain.rejects(
                        "hour 1, generator A: start cost is 0, but its start costs 2000",
                        a -> a.model.edit("A", "initialOutput 0 MW")),
                plain.passes(
                        "a first status that is free", a -> a.model.unit("A").setInitialOutput(null)),
                plain.rejects(
                        "hour 1, generator A: cost is 2400, but its output costs 2407",
                        a -> a.model.edit("A", "noLoad 7")),
                plain.rejectsSettled(
                        "scenario mid, generator B: uplift is 0, but its days at a loss sum to 100",
                        a -> a.uplift("B", 0)),
                plain.rejectsSettled(
                        "scenario low, generator A: uplift is 5, but its days at a loss sum to 0",
                        a -> a.uplift("A", 5)),
                plain.rejectsSettled(
                        "scenario low, wind farm: uplift is 3850, but what is not made whole gets 0",
                        a -> a.uplift("farm", 3850, 0, 0)),
                plain.rejects(
                        "generator B: uplift is 100, but what is not made whole gets 0",
                        a -> a.model.market.setMakeWhole(MakeWhole.NONE)),
                ramps.rejects(
                        "generator F: start uplift is 590, but its starts account for 40",
                        a -> a.account("F").setStartUplift(Column.of(590, 0, 0))),
                ramps.rejects(
                        "scenario low, load town: levy is 590, but its share of uplift and products is 765",
                        a -> a.account("town").setLevy(Column.of(590, 175, 175))),
                plain.rejects(
                        "accounts, scenario mid, generator B: uplift is 0, but its cycles sum to 100",
                        a -> a.total("B").setUplift(Column.of(0, 0, 0))),
                plain.rejectsSettled(
                        "stage realTime, scenario high, hour 1, wind farm: price is 1 per MWh, but one more MW from it costs 0 per MWh",
                        a -> a.prices(20, 80, 80, 20, 20, 20, 25, 20, 1, 20, 20, 20)),
                plain.rejectsSettled(
                        "stage realTime, scenario low, hour 2, generator F: price is 20 per MWh, but one MW less from it saves 80 per MWh",
                        a -> a.prices(20)),
                plain.passes(
                        "any price with relaxed commitment",
                        a -> with(a.in(0).prices(20, 21, 27, 20).stage().getStage(), "prices relaxedCommitment")),
                plain.passes("a metric that only describes", a -> a.statedMetrics.put("priceSpread", 3.0)));
    }

    /** Consumers' surplus is 3000 x 975 MWh less 21825 in payments and 147.5 of uplift; all surplus is that worth less cost. */
    @ParameterizedTest
    @CsvSource({
        "dayAheadCost, 14725",
        "realTimeCost, 878.75",
        "penaltyCost, 0",
        "startCost, 110",
        "starts, 1.25",
        "spilledEnergy, 0 MWh",
        "curtailedEnergy, 2.5 MWh",
        "productPayment, 175",
        "uplift, 147.5",
        "startUplift, 10",
        "runningUplift, 137.5",
        "loadPayment, 21972.5",
        "producerRevenue, 21825",
        "producerSurplus, 6368.75",
        "consumerSurplus, 2903027.5",
        "socialSurplus, 2909396.25"
    })
    void checksEachMetric(String name, String right) {
        Answer answer = FourUnits.rampProducts();
        answer.metric(name).setValue(answer.metric(name).getValue() + 1);
        assertThat(answer.objections())
                .singleElement()
                .asString()
                .startsWith("run: metric " + name + " is ")
                .endsWith(", but the results give " + right);
    }
}
