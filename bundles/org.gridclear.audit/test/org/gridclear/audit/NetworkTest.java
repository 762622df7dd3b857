package org.gridclear.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridclear.audit.Sketch.bare;
import static org.gridclear.audit.Sketch.mw;
import static org.gridclear.audit.Sketch.number;
import static org.gridclear.audit.Sketch.polynomial;
import static org.gridclear.audit.Sketch.rad;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gridclear.model.market.Branch;
import org.gridclear.model.market.DcLink;
import org.gridclear.model.market.DcModel;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.Transformer;
import org.gridclear.model.results.Column;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Flows, angles, links, islands and nodal prices. */
class NetworkTest {
    private final Doctoring loop = new Doctoring(NetworkTest::loop);

    /**
     * Three equal branches. Two thirds of what a sends and one third of what b sends take ac, which is full.
     *
     * <pre>
     * cheap, 10 (a) --- 10 MW --> (b) dear, 30
     *             \               /
     *      80 MW of 80         70 MW
     *                 \       /
     *                    (c) town, 150 MW
     * </pre>
     */
    private static Answer loop() {
        Sketch model = new Sketch();
        model.transformer("ab", "a", "b", 0.05, 2, 0);
        model.line("bc", "b", "c", 0.1);
        model.line("ac", "a", "c", 0.1).setLimit(mw(80));
        model.generator("cheap", "a", 200, 10);
        model.generator("dear", "b", 200, 30);
        model.load("town", "c", 150);
        Answer answer =
                model.nodal().price("a", 10).price("b", 30).price("c", 50).shadowPrice("ac", 60);
        answer.angle("b", -0.01).angle("c", -0.08).flow("ab", 10).flow("bc", 70).flow("ac", 80);
        return output(answer, 90, 60).power("town", -150).settle();
    }

    private static Answer output(Answer answer, double cheap, double dear) {
        answer.power("cheap", cheap).accountCost("cheap", 10 * cheap).power("dear", dear);
        return answer.accountCost("dear", 30 * dear).cost(10 * cheap + 30 * dear);
    }

    @TestFactory
    Stream<DynamicTest> flows() {
        return Stream.of(
                loop.rejectsSettled(
                        "stage dispatch, bus a: net injection is 90.01 MW, but its connections carry away 90 MW",
                        a -> output(a, 90.01, 59.99)),
                loop.rejectsSettled(
                        "transformer ab: flow is 70 MW, but the angles give 10 MW",
                        a -> output(a, 150, 0).flow("ab", 70)),
                loop.rejectsSettled(
                        "line bc: delivered power is 69 MW, but its flow is 70 MW", a -> a.delivered("bc", 69)),
                loop.rejects(
                        "line bc: flow is 70 MW, but its limit is 69.99 MW",
                        a -> branch(a, "bc").setLimit(mw(69.99))),
                loop.rejectsSettled("line ac: flow is -81 MW, but its limit is -80 MW", a -> a.flow("ac", -81)),
                loop.rejects(
                        "line bc: angle difference is 0.07 rad, but its maximum is 0.06999 rad",
                        a -> branch(a, "bc").setMaximumAngle(rad(0.06999))),
                loop.rejects(
                        "line bc: angle difference is 0.07 rad, but its minimum is 0.1 rad",
                        a -> branch(a, "bc").setMinimumAngle(rad(0.1))),
                loop.rejects(
                        "bus b: angle is -0.01 rad, but the reference of an island has 0 rad",
                        a -> a.model.bus("b").setReference(true)),
                loop.passes("the first bus marked is the reference", a -> {
                    a.model.bus("b").setReference(true);
                    a.model.bus("c").setReference(true);
                    a.angle("a", 0.01).angle("b", 0).angle("c", -0.07);
                }),
                loop.rejects(
                        "line bc: flow is 70 MW, but the angles give 140 MW",
                        a -> a.model.system.setBasePower(mw(200))),
                loop.passes("a phase shift", a -> {
                    a.model.get("ab", Transformer.class).setShift(rad(0.004));
                    output(a, 86, 64).flow("ab", 6);
                }),
                loop.rejects(
                        "transformer ab: flow is 10 MW, but the angles give 20 MW",
                        a -> a.model.system.setDcModel(DcModel.POWERMODELS)),
                loop.passes("matpower ignores resistance", a -> branch(a, "ab").setResistance(bare(0.05))),
                loop.passes("powermodels reads resistance, and ignores ratio and shift", a -> {
                    a.model.system.setDcModel(DcModel.POWERMODELS);
                    a.model.get("ab", Transformer.class).setShift(rad(0.004));
                    branch(a, "ab").setResistance(bare(0.05));
                }));
    }

    @TestFactory
    Stream<DynamicTest> nodalPrices() {
        return Stream.of(
                loop.rejectsSettled(
                        "bus c: price is 50.01 per MWh, but its neighbours and the shadow prices call for 50 per MWh",
                        a -> a.price("c", 50.01)),
                loop.rejectsSettled(
                        "bus c: price is 50 per MWh, but its neighbours and the shadow prices call for 40 per MWh",
                        a -> a.shadowPrice("ac", 40)),
                loop.rejectsSettled(
                        "line ac: shadow price is -60 per MWh, but its flow of 80 MW could fall to -80 MW",
                        a -> a.shadowPrice("ac", -60)),
                loop.rejectsSettled(
                        "line bc: shadow price is 20 per MWh, but its flow of 70 MW could rise without limit",
                        a -> a.shadowPrice("ac", 40).shadowPrice("bc", 20).shadowPrice("ab", 20)),
                loop.passes("an angle limit in place of the flow limit", a -> {
                    branch(a, "ac").setLimit(null);
                    branch(a, "ac").setMaximumAngle(rad(0.08));
                }),
                loop.passes("the full branch the other way round", a -> {
                    branch(a, "ac").setFrom(a.model.bus("c"));
                    branch(a, "ac").setTo(a.model.bus("a"));
                    a.flow("ac", -80).shadowPrice("ac", -60);
                }));
    }

    @Test
    void rejectsAFeasibleFlowThatLeavesRoomOnACongestedLine() {
        Answer answer =
                output(loop(), 89.97, 60.03).flow("ab", 9.98).flow("bc", 70.01).flow("ac", 79.99);
        assertThat(answer.angle("b", -0.00998).angle("c", -0.07999).settle().objections())
                .containsExactly(
                        "stage dispatch, line ac: shadow price is 60 per MWh, but its flow of 79.99 MW could rise to 80 MW");
    }

    /** A cheap bus sends 50 MW to a dear one over a branch "ab" that can take no more. */
    private static Doctoring pair(Consumer<Sketch> network, Consumer<Answer> state) {
        return new Doctoring(() -> {
            Sketch model = new Sketch();
            model.generator("cheap", "a", 200, 10);
            model.generator("dear", "b", 200, 30);
            model.load("town", "b", 150);
            network.accept(model);
            Answer answer = output(model.nodal(), 50, 100)
                    .power("town", -150)
                    .price("a", 10)
                    .price("b", 30);
            state.accept(answer);
            return answer.settle();
        });
    }

    @TestFactory
    Stream<DynamicTest> unusualBranches() {
        Doctoring capacitor = pair(
                m -> m.line("ab", "a", "b", -0.1).setMinimumAngle(rad(-0.05)),
                a -> a.flow("ab", 50).shadowPrice("ab", 20).angle("b", 0.05));
        Doctoring tie = pair(
                m -> {
                    m.transformer("ab", "a", "b", 0, 1, 0.01).setLimit(mw(40));
                    m.line("beside", "a", "b", 0.1);
                },
                a -> a.flow("ab", 40).shadowPrice("ab", 20).flow("beside", 10).angle("b", -0.01));
        Doctoring stiff = pair(
                m -> {
                    m.line("ab", "a", "b", 1e-5).setLimit(mw(50));
                    m.transformer("self", "b", "b", 0.1, 1, 0.01);
                },
                a -> a.flow("ab", 50)
                        .shadowPrice("ab", 20.000001)
                        .angle("b", -5e-6 + 1e-12)
                        .flow("self", -10));
        return Stream.of(
                capacitor.rejects(
                        "flow of 50 MW could rise to 60 MW",
                        a -> branch(a, "ab").setMinimumAngle(rad(-0.06))),
                tie.rejects(
                        "transformer ab: angle difference is 0 rad, but zero reactance holds it at 0.01 rad",
                        a -> a.angle("b", 0)),
                tie.rejects(
                        "transformer ab: shadow price is 0 per MWh, but its prices differ by 20 per MWh",
                        a -> a.shadowPrice("ab", 0)),
                tie.rejects(
                        "flow of 40 MW could rise to 41 MW",
                        a -> branch(a, "ab").setLimit(mw(41))),
                stiff.rejects("line ab: flow is 50 MW, but the angles give 50.01 MW", a -> a.angle("b", -5.001e-6)),
                stiff.rejects("transformer self: flow is 0 MW, but the angles give -10 MW", a -> a.flow("self", 0)));
    }

    /** A link with room to spare loses 1 MW and 4 %, and costs 2 per MWh, so power at 10 arrives at 12.5. */
    private static Answer lossyLink() {
        Sketch model = new Sketch();
        DcLink link = model.link("cable", "a", "b", 150);
        link.setMinimum(mw(0));
        link.setFixedLoss(mw(1));
        link.setLoss(number(4, "%"));
        link.setCost(polynomial(0, 2, 5));
        model.generator("cheap", "a", 200, 10);
        model.generator("dear", "b", 200, 30);
        model.load("town", "b", 95);
        Answer answer = output(model.nodal(), 100, 0)
                .cost(1205)
                .power("town", -95)
                .price("a", 10)
                .price("b", 12.5);
        return answer.flow("cable", 100).delivered("cable", 95).settle();
    }

    @TestFactory
    Stream<DynamicTest> links() {
        Doctoring lossy = new Doctoring(NetworkTest::lossyLink);
        Doctoring reversed = pair(
                m -> m.link("cable", "b", "a", 50).setFixedLoss(mw(2)),
                a -> output(a, 50, 102).flow("cable", -48).delivered("cable", -50));
        return Stream.of(
                lossy.rejectsSettled(
                        "link cable: delivered power is 95 MW, but flow less losses is 90.2 MW",
                        a -> output(a, 95, 0).flow("cable", 95)),
                lossy.rejects(
                        "link cable: flow is 100 MW, but its maximum allows 99 MW",
                        a -> a.model.get("cable", DcLink.class).setMaximum(mw(99))),
                lossy.rejectsSettled(
                        "link cable: the worth of its flow is 2.0096 per MWh, but one more MW costs 2 per MWh",
                        a -> a.price("b", 12.51)),
                lossy.rejectsSettled(
                        "link cable: the worth of its flow is 1.52 per MWh, but one MW less saves 2 per MWh",
                        a -> a.price("b", 12)),
                lossy.rejectsSettled("cost is 1000, but its schedule costs 1205", a -> a.cost(1000)),
                lossy.rejects(
                        "link cable: rent is 250, but its change of flow is worth 187.5",
                        a -> a.connection("cable").setRent(Column.of(250))),
                lossy.rejects(
                        "link cable: has a shadow price, which only a branch has", a -> a.shadowPrice("cable", 0)),
                lossy.rejects(
                        "bus b: angle is 0.1 rad, but the reference of an island has 0 rad", a -> a.angle("b", 0.1)),
                reversed.rejectsSettled(
                        "link cable: flow is -50 MW, but its minimum allows -48 MW",
                        a -> output(a, 52, 100).flow("cable", -50).delivered("cable", -52)));
    }

    /** Beside a priced bus lie an island whose 5 MW are fixed at both ends, and a wind farm in a calm. */
    private static Answer islands() {
        Sketch model = new Sketch();
        model.generator("cheap", "a", 200, 10);
        model.load("town", "a", 20);
        model.line("spur", "x", "y", 0.1);
        model.generator("mill", "x", 5, 3).setMinimum(mw(5));
        model.load("farmhouse", "y", 5);
        model.line("feeder", "p", "q", 0.1);
        model.wind("farm", "p", 10).setForecast(mw(0));
        Answer answer = model.nodal().prices(Double.NaN).price("a", 10).cost(215);
        answer.power("cheap", 20)
                .accountCost("cheap", 200)
                .power("town", -20)
                .flow("spur", 5)
                .angle("y", -0.005);
        return answer.power("mill", 5)
                .accountCost("mill", 15)
                .power("farmhouse", -5)
                .settle();
    }

    @TestFactory
    Stream<DynamicTest> busesWithoutAPrice() {
        Doctoring islands = new Doctoring(NetworkTest::islands);
        return Stream.of(
                islands.rejectsSettled(
                        "bus y: price is 0 per MWh, but should have no value: nothing that the stage may move is connected",
                        a -> a.price("x", 0).price("y", 0)),
                islands.rejects(
                        "bus x: has no price, but something that the stage may move is connected",
                        a -> a.model.get("farmhouse", Load.class).setLostLoad(bare(99))),
                islands.rejects(
                        "generator mill: payment is 15, but price times change of injection is 0",
                        a -> a.dispatch("mill").setPayment(Column.of(15))),
                islands.rejectsSettled("line feeder: only one of its buses has a price", a -> a.price("q", 0)));
    }

    private static Branch branch(Answer answer, String name) {
        return answer.model.get(name, Branch.class);
    }
}
