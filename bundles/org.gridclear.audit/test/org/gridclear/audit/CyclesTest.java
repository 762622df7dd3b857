package org.gridclear.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridclear.audit.Sketch.with;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.MakeWhole;
import org.gridclear.model.market.SeriesLiteral;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.results.Column;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** What must hold across the boundaries of cycles and of clearings, and the auditor as a stream. */
class CyclesTest {
    private final Doctoring twoCycles = new Doctoring(CyclesTest::twoCycles);

    /** Two cycles of two hours. The peaker runs in hours 2 and 3, and the base unit falls by 30 MW and then by 10. */
    private static Answer twoCycles() {
        Sketch model = new Sketch();
        with(model.generator("base", "hub", 100, 10), "capacity 100 100 70 70 MW");
        Generator peaker = with(model.generator("peaker", "hub", 50, 40), "minimum 10 MW, initiallyOff 2 h");
        Sketch.startup(peaker, "cost 30");
        Sketch.startup(peaker, "after 3 h, cost 50");
        Sketch.startup(peaker, "after 4 h, cost 90");
        with(model.load("town", "hub", 0), "demand 90 120 110 60 MW");
        model.stage("auction", "every 2 h, decides commitment dispatch");
        Answer answer = new Answer(model).prices(10, 40, 40, 10).power("town", -90, -120, -110, -60);
        answer.power("base", 90, 100, 70, 60).power("peaker", 0, 20, 40, 0).on("peaker", 0, 1, 1, 0);
        return answer.startCost("peaker", 0, 50, 0, 0).settleAtCost();
    }

    @TestFactory
    Stream<DynamicTest> acrossTheBoundary() {
        return Stream.of(
                twoCycles.rejects(
                        "hour 4, generator peaker: time on before its stop is 120 minutes, but its minimum up time is 180 minutes",
                        a -> a.model.edit("peaker", "minimumUp 3 h")),
                twoCycles.passes(
                        "a minimum up time served over both cycles", a -> a.model.edit("peaker", "minimumUp 2 h")),
                twoCycles.rejects(
                        "hour 3, generator peaker: time off before its start is 240 minutes, but its minimum down time is 300 minutes",
                        a -> a.on("peaker", 0, 0, 1, 0).model.edit("peaker", "minimumDown 5 h")),
                twoCycles.rejects(
                        "hour 3, generator peaker: start cost is 0, but its start costs 90",
                        a -> a.on("peaker", 0, 0, 1, 0)),
                twoCycles.rejects(
                        "hour 3, generator peaker: start cost is 30, but without a start it is 0",
                        a -> a.startCost("peaker", 0, 50, 30, 0).settleAtCost()),
                twoCycles.rejects(
                        "hour 3, generator base: fall with awards is 30 MW, but its ramp allows 29 MW",
                        a -> a.model.edit("base", "rampDown 29 MW/h")),
                twoCycles.rejects(
                        "hour 3, generator peaker: rise with awards is 20 MW, but its ramp allows 15 MW",
                        a -> a.model.edit("peaker", "rampUp 15 MW/h, startLimit 20 MW")),
                twoCycles.rejects(
                        "hour 2, generator peaker: output with upward awards is 20 MW, but its start-up limit allows 15 MW",
                        a -> a.model.edit("peaker", "rampUp 15 MW/h")),
                twoCycles.rejects(
                        "hour 3, generator peaker: output with upward awards before its stop is 20 MW, but its shut-down limit allows 10 MW",
                        a -> a.on("peaker", 0, 1, 0, 0).model.edit("peaker", "stopLimit 5 MW")),
                twoCycles.rejects(
                        "hour 1, generator base: rise with awards is 70 MW, but its ramp allows 60 MW",
                        a -> a.model.edit("base", "rampUp 1 MW/min, initialOutput 20 MW")),
                twoCycles.passes(
                        "a ramp that had to give way",
                        a -> a.rampExcess("base", 0, 0, 1, 0).model.edit("base", "rampDown 29 MW/h")),
                twoCycles.rejects(
                        "hour 2, generator peaker: ramp excess is 3 MW, but it passes its limits by 0 MW",
                        a -> a.rampExcess("peaker", 0, 3, 0, 0)),
                twoCycles.rejects(
                        "stage auction, 2020-03-01T02:00+01:00, generator base: fall with awards is 30 MW, but its ramp allows 29 MW",
                        a -> with(
                                a.model.edit("base", "rampDown 29 MW/h").study,
                                "start 2020-03-01, clock Europe/Madrid")),
                twoCycles.rejects(
                        "run: its cycles cover 120 minutes, but its study lasts 240",
                        a -> a.run.getCycles().remove(1)),
                twoCycles.rejects(
                        "cycle 2: lasts 120 minutes from minute 120, but cycle 1 is due, of 120 minutes from minute 0",
                        a -> a.run.getCycles().remove(0)),
                twoCycles.rejects(
                        "cycle 1: comes after the end of the run",
                        a -> a.run.getCycles().add(EcoreUtil.copy(a.cycle()))),
                twoCycles.rejects(
                        "accounts, generator base: revenue is 4900, but its cycles sum to 8300",
                        a -> a.total("base").setRevenue(a.account("base").getRevenue())));
    }

    @TestFactory
    Stream<DynamicTest> pricesUnderRamps() {
        return Stream.of(
                twoCycles.rejectsSettled(
                        "hour 1, generator base: price is -20 per MWh, but one MW less from it saves 10 per MWh",
                        a -> a.prices(-20, 40, 40, 10)),
                twoCycles.passes(
                        "output held up by the ramp to the next hour",
                        a -> a.prices(-20, 40, 40, 10).model.edit("base", "rampUp 10 MW/h")),
                twoCycles.rejectsSettled(
                        "hour 1, generator base: price is 11 per MWh, but one more MW from it costs 10 per MWh",
                        a -> a.prices(11, 40, 40, 10).model.edit("base", "rampUp 10 MW/h")),
                twoCycles.rejectsSettled(
                        "hour 2, generator peaker: price is 99 per MWh, but one more MW from it costs 40 per MWh",
                        a -> a.prices(10, 99, 40, 10)),
                twoCycles.passes(
                        "output that look-ahead may hold",
                        a -> a.prices(10, 99, 40, 10).model.edit("peaker", "rampDown 30 MW/h, stopLimit 50 MW")),
                twoCycles.passes(
                        "output held down by a stop",
                        a -> a.prices(10, 40, 99, 10).model.edit("peaker", "stopLimit 40 MW")));
    }

    @Test
    void takesCyclesThatTheRunDoesNotHold() {
        Answer answer = twoCycles();
        answer.model.edit("base", "rampDown 29 MW/h");
        List<Cycle> cycles = List.copyOf(answer.run.getCycles());
        answer.run.getCycles().clear();
        Auditor auditor = new Auditor(answer.run, Evaluator.ofDeclaredValues());
        assertThat(auditor.check(cycles.get(0))).isEmpty();
        cycles.get(0).getStages().clear();
        assertThat(auditor.check(cycles.get(1)))
                .containsExactly(
                        "stage auction, hour 3, generator base: fall with awards is 30 MW, but its ramp allows 29 MW");
        assertThat(auditor.finish()).isEmpty();
    }

    @Test
    void passesNothingAfterAnIncompleteCycle() {
        Answer answer = twoCycles();
        answer.dispatch("base").setOn(null);
        Auditor auditor = new Auditor(answer.run, Evaluator.ofDeclaredValues());
        assertThat(auditor.check(answer.cycle()))
                .containsExactly("stage auction, cycle 1, generator base: status is missing");
        assertThat(auditor.check(answer.run.getCycles().get(1)))
                .containsExactly("cycle 2: is not checked, because what comes before it is incomplete");
        assertThat(auditor.finish()).containsExactly("run: is not checked, because what comes before it is incomplete");
    }

    /** Two hourly cycles, balanced by the half hour. The unit starts at once, and the load is 20 MW high in the second half hour. */
    private static Answer halfHours() {
        Sketch model = new Sketch();
        Sketch.startup(with(model.generator("G", "hub", 100, 10), "initiallyOff 1 h, noLoad 6"), "cost 30");
        Load town = with(model.load("town", "hub", 50), "actual 50 70 50 50 MW");
        with((SeriesLiteral) town.getActual(), "step 30 min");
        model.stage("plan", "every 1 h, decides commitment dispatch");
        model.stage("balancing", "every 30 min, step 30 min, sees actual, redispatch atCost");
        Answer answer = new Answer(model)
                .prices(10)
                .power("G", 50)
                .power("town", -50)
                .startCost("G", 30, 0)
                .cost(536, 506);
        answer.in(1).prices(10).power("G", 50, 70, 50, 50).power("town", -50, -70, -50, -50);
        return answer.startCost("G", 30, 0, 0, 0).cost(0, 100, 0, 0).settle();
    }

    @TestFactory
    Stream<DynamicTest> finerPeriods() {
        Doctoring halves = new Doctoring(CyclesTest::halfHours);
        return Stream.of(
                halves.rejects(
                        "stage plan, hour 2, generator G: fall with awards is 20 MW, but its ramp allows 19 MW",
                        a -> a.model.edit("G", "rampDown 19 MW/h")),
                halves.rejects(
                        "stage balancing, hour 1, minute 30, generator G: rise with awards is 20 MW, but its ramp allows 19 MW",
                        a -> a.model.edit("G", "rampUp 38 MW/h, startLimit 50 MW")),
                halves.rejectsSettled(
                        "hour 1, minute 30: cost is 200, but its schedule costs 100", a -> a.cost(0, 200, 0, 0)),
                halves.rejects(
                        "generator G: payment is 200, but price times change of injection is 100",
                        a -> a.dispatch("G").setPayment(Column.over(2, 0, 200))),
                halves.rejects(
                        "generator G: move up is 20 MW, but it offers 0 MW",
                        a -> with(a.stage().getStage(), "redispatch byOffers")),
                halves.passes(
                        "a balancing offer goes before cost",
                        a -> a.cost(0, 150, 0, 0)
                                .prices(10, 15, 10, 10)
                                .model
                                .unit("G")
                                .getUp()
                                .add(Sketch.balancing(30, 15))),
                halves.rejects(
                        "stage balancing, cycle 1: has periods of 60 minutes, but its step is 30",
                        a -> a.stage().setStep(60)));
    }

    /** A unit loses 120 on the first day and gains 360 on the second, in one cycle. */
    @Test
    void makesEachDayWholeByItself() {
        Sketch model = new Sketch();
        with(model.study, "step 24 h");
        with(model.generator("G", "hub", 10, 10), "noLoad 5");
        model.generator("dear", "hub", 10, 12);
        with(
                (SeriesLiteral)
                        with(model.load("town", "hub", 0), "demand 5 15 MW").getDemand(),
                "step 24 h");
        model.stage("auction", "decides dispatch");
        model.market.setMakeWhole(MakeWhole.DAILY);
        Answer answer = new Answer(model)
                .prices(10, 12)
                .power("G", 5, 10)
                .power("dear", 0, 5)
                .power("town", -5, -15);
        assertThat(answer.settleAtCost().objections())
                .contains("cycle 1 from hour 1, accounts, generator G: uplift is 0, but its days at a loss sum to 120");
        assertThat(answer.uplift("G", 120).settle().objections()).isEmpty();
    }
}
