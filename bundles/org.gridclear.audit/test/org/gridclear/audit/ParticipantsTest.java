package org.gridclear.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridclear.audit.Sketch.balancing;
import static org.gridclear.audit.Sketch.bare;
import static org.gridclear.audit.Sketch.mw;
import static org.gridclear.audit.Sketch.number;
import static org.gridclear.audit.Sketch.piecewise;
import static org.gridclear.audit.Sketch.polynomial;
import static org.gridclear.audit.Sketch.relative;

import java.util.List;
import java.util.stream.Stream;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Information;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.Wind;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Limits and best responses of generators, renewable plants and loads. */
class ParticipantsTest {
    private final Doctoring twoBus = new Doctoring(TwoBus::conventional);

    @TestFactory
    Stream<DynamicTest> limits() {
        return Stream.of(
                twoBus.rejectsSettled(
                        "generator G3: output is 50.01 MW, but its capacity is 50 MW", a -> a.power("G3", 50.01)),
                twoBus.rejects(
                        "generator G3: output is 50 MW, but its capacity is 45 MW",
                        a -> unit(a, "G3").setCapacity(mw(45))),
                twoBus.rejects(
                        "stage dayAhead, generator G1: output is 0 MW, but its minimum is 5 MW",
                        a -> unit(a, "G1").setMinimum(mw(5))),
                twoBus.rejectsSettled(
                        "scenario low, generator G1: move up is 24 MW, but it offers 20 MW", a -> a.power("G1", 0, 24)),
                twoBus.rejectsSettled(
                        "scenario high, generator G2: move down is 16 MW, but it offers 0 MW",
                        a -> a.power("G2", 70, 86).power("farm", 50, 10).curtailed("farm", 0)),
                twoBus.rejectsSettled(
                        "generator G2: curtailed power is 24 MW, but a generator has 0 MW", a -> a.curtailed("G2", 24)),
                twoBus.rejectsSettled(
                        "stage dayAhead, wind farm: output is 50 MW, but the stage may use 34 MW",
                        a -> a.in(0).power("farm", 50)),
                twoBus.rejects(
                        "wind farm: output is 34 MW, but the stage may use 30 MW",
                        a -> a.model.get("farm", Wind.class).setForecast(number(60, "%"))),
                twoBus.rejectsSettled(
                        "scenario low, wind farm: output is 14 MW, but the stage may use 10 MW",
                        a -> a.power("farm", 34, 14)),
                twoBus.rejectsSettled("wind farm: output is -1 MW, but the least is 0 MW", a -> a.power("farm", -1)),
                twoBus.rejectsSettled(
                        "wind farm: curtailed power is 0 MW, but it leaves unused 16 MW", a -> a.curtailed("farm", 0)),
                twoBus.rejectsSettled(
                        "stage dayAhead, load L1: shed load is 1 MW, but the stage must leave it at 0 MW",
                        a -> a.in(0).power("L1", -79).curtailed("L1", 1)),
                twoBus.rejects(
                        "load L2: shed load is 4 MW, but the stage must leave it at 0 MW",
                        a -> a.model.get("L2", Load.class).setLostLoad(null)),
                twoBus.rejectsSettled(
                        "load L1: shed load is 81 MW, but its demand is 80 MW", a -> a.curtailed("L1", 81)),
                twoBus.rejectsSettled("load L1: shed load is -1 MW, but the least is 0 MW", a -> a.curtailed("L1", -1)),
                twoBus.rejectsSettled(
                        "load L2: injection is -86 MW, but shed load less demand is -90 MW",
                        a -> a.curtailed("L2", 0)));
    }

    @TestFactory
    Stream<DynamicTest> prices() {
        return Stream.of(
                twoBus.passes(
                        "a solver's noise",
                        a -> a.in(0).prices(30.00002).power("G3", 49.99999).power("G1", 0.00001)),
                twoBus.rejectsSettled(
                        "stage dayAhead, generator G2: price is 30.01 per MWh, but one more MW from it costs 30 per MWh",
                        a -> a.in(0).prices(30.01)),
                twoBus.rejectsSettled(
                        "generator G2: price is 29.99 per MWh, but one MW less from it saves 30 per MWh",
                        a -> a.in(0).prices(29.99)),
                twoBus.rejectsSettled(
                        "scenario high, wind farm: price is 0.01 per MWh, but one more MW from it costs 0 per MWh",
                        a -> a.prices(0.01, 200)),
                twoBus.rejectsSettled(
                        "scenario low, load L2: price is 80 per MWh, but one MW less from it saves 200 per MWh",
                        a -> a.prices(0, 80)),
                twoBus.rejectsSettled(
                        "load L1: price is 200.01 per MWh, but one more MW from it costs 200 per MWh",
                        a -> a.prices(0, 200.01)));
    }

    @Test
    void rejectsAFeasibleButDearerScheduleOnItsPriceAlone() {
        Answer answer = TwoBus.conventional();
        answer.power("G1", 0, 19.99).power("L1", -80, -79.99).curtailed("L1", 0, 0.01);
        answer.cost(0, 799.6).sheddingCost(0, 802).accountCost("G1", 0, 699.65);
        assertThat(answer.settle().objections())
                .containsExactly(
                        "stage balancing, scenario low, generator G1: price is 200 per MWh, but one more MW from it costs 40 per MWh");
    }

    /** At 20, the quadratic unit makes 50 MW, the piecewise one sits on its kink, and the pump takes all it can. */
    private static Answer curves() {
        Sketch model = new Sketch();
        Generator smooth = model.generator("smooth", "hub");
        smooth.setCost(polynomial(0.1, 10, 7));
        smooth.setCapacity(mw(100));
        model.generator("kinked", "hub").setCost(piecewise(10, 200, 40, 650, 60, 1150));
        Generator pump = model.generator("pump", "hub");
        pump.setCost(piecewise(0, 0, 10, 300));
        pump.setMinimum(mw(-20));
        model.wind("farm", "hub", 10).setForecast(mw(10));
        model.get("farm", Wind.class).setPrice(bare(-5));
        model.load("town", "hub", 80);
        Answer answer = model.nodal().prices(20).cost(757 + 650 - 600 - 50);
        answer.power("smooth", 50)
                .power("kinked", 40)
                .power("pump", -20)
                .power("farm", 10)
                .power("town", -80);
        answer.accountCost("smooth", 757).accountCost("kinked", 650).accountCost("pump", -600);
        return answer.accountCost("farm", -50).settle();
    }

    @TestFactory
    Stream<DynamicTest> costCurves() {
        Doctoring curves = new Doctoring(ParticipantsTest::curves);
        return Stream.of(
                curves.rejectsSettled(
                        "generator smooth: price is 20.01 per MWh, but one more MW from it costs 20.000021 per MWh",
                        a -> a.prices(20.01)),
                curves.rejectsSettled(
                        "generator kinked: price is 20 per MWh, but one more MW from it costs 15 per MWh",
                        a -> a.power("kinked", 39.99).power("smooth", 50.01)),
                curves.rejectsSettled(
                        "generator kinked: price is 20 per MWh, but one MW less from it saves 25 per MWh",
                        a -> a.power("kinked", 40.01).power("smooth", 49.99)),
                curves.rejectsSettled(
                        "generator kinked: output is 61 MW, but its capacity is 60 MW", a -> a.power("kinked", 61)),
                curves.rejectsSettled("cost is 750, but its schedule costs 757", a -> a.cost(750)),
                curves.rejects(
                        "generator pump: price is 20 per MWh, but one MW less from it saves 30 per MWh",
                        a -> unit(a, "pump").setMinimum(Sketch.MAKE.createUnlimited())),
                curves.passes("a dent left by rounding costs the higher line", a -> {
                    unit(a, "kinked").setCost(piecewise(0, 0, 20, 400, 60, 1199.99));
                    a.accountCost("kinked", 800).cost(757 + 800 - 600 - 50);
                }));
    }

    /** Blocks of 30 MW at 10, 20 and 30, the last cut to 20 MW, meet 70 MW less wind of 30, then 8 or 52 MW. */
    private static Answer blocks() {
        Sketch model = new Sketch();
        Generator unit = model.generator("G", "hub", 30, 10, 30, 20, 30, 30);
        unit.setCapacity(mw(80));
        unit.getUp().add(relative(25, 110));
        unit.getDown().add(relative(25, 90));
        Wind farm = model.wind("farm", "hub", 80);
        model.load("town", "hub", 70);
        model.scenario("lull", 0.5, farm, number(10, "%"));
        model.scenario("gust", 0.5, farm, mw(52));
        Answer answer =
                model.conventional().prices(20).cost(500).power("farm", 30).power("town", -70);
        answer.power("G", 40).block("G", 1, 30).block("G", 2, 10).block("G", 3, 0);
        answer.in(1)
                .prices(33, 9)
                .cost(20 * 22 + 2 * 33, -10 * 18 - 12 * 9)
                .power("farm", 8, 52)
                .power("town", -70);
        answer.power("G", 62, 18).block("G", 1, 30, 18).block("G", 2, 30, 0).block("G", 3, 2, 0);
        return answer.accountCost("G", 960, 180).settle();
    }

    @TestFactory
    Stream<DynamicTest> relativeOffers() {
        Doctoring blocks = new Doctoring(ParticipantsTest::blocks);
        return Stream.of(
                blocks.rejects(
                        "generator G: reports 2 blocks, but should report 3",
                        a -> a.dispatch("G").getBlocks().remove(2)),
                blocks.rejects("generator G: output is 62 MW, but its blocks sum to 63 MW", a -> a.block("G", 3, 3, 0)),
                blocks.rejects(
                        "generator G: block 3 is 21 MW, but its size within the capacity is 20 MW",
                        a -> a.block("G", 3, 21, 0)),
                blocks.rejects("generator G: block 3 is -1 MW, but the least is 0 MW", a -> a.block("G", 3, 2, -1)),
                blocks.rejects(
                        "scenario lull, generator G: move up is 26 MW, but it offers 25 MW",
                        a -> a.block("G", 1, 26, 18).block("G", 3, 6, 0)),
                blocks.rejectsSettled(
                        "price is 33.01 per MWh, but one more MW from it costs 33 per MWh", a -> a.prices(33.01, 9)),
                blocks.rejectsSettled(
                        "price is 8.99 per MWh, but one MW less from it saves 9 per MWh", a -> a.prices(33, 8.99)),
                blocks.rejectsSettled(
                        "stage dayAhead, generator G: the cost of shifting output from block 2 to block 1 is -10 per MWh, but in a cheapest schedule it is at least 0 per MWh",
                        a -> a.in(0).block("G", 1, 29).block("G", 2, 11)),
                blocks.passes("any higher price once the offer is used up", a -> {
                    unit(a, "G").getUp().get(0).setSize(mw(22));
                    a.prices(500, 9);
                }),
                blocks.rejectsSettled(
                        "from block 3 to block 2 is -11 per MWh, but in a cheapest schedule it is at least 0 per MWh",
                        a -> {
                            unit(a, "G").getUp().get(0).setSize(mw(22));
                            a.prices(500, 9)
                                    .block("G", 2, 29, 0)
                                    .block("G", 3, 3, 0)
                                    .cost(517, -288);
                        }));
    }

    /** 20 MW are shed at first. Later stages may not shed, and see a demand of 110 or 105 MW, or of 15 MW. */
    private static Answer threeStages() {
        Sketch model = new Sketch();
        Generator unit = model.generator("G", "hub", 80, 10, 40, 90);
        unit.getUp().addAll(List.of(balancing(5, 91), balancing(20, 95)));
        unit.getDown().addAll(List.of(balancing(30, 9), balancing(70, 4)));
        Load town = model.load("town", "hub", 100);
        town.setLostLoad(bare(50));
        model.scenario("cold", 0.25, town, number(110, "%"));
        model.scenario("cool", 0.25, town, mw(105));
        model.scenario("warm", 0.5, town, mw(15));
        model.stage("first", Information.EXPECTED, true);
        model.stage("second", Information.ACTUAL, false);
        model.stage("third", Information.ACTUAL, false);
        Answer answer = new Answer(model).prices(50).cost(800).sheddingCost(1000);
        answer.power("G", 80).power("town", -80).curtailed("town", 20);
        for (int stage = 1; stage < 3; stage++) {
            answer.in(stage)
                    .prices(50)
                    .power("G", 90, 85, 0)
                    .power("town", -90, -85, 0)
                    .curtailed("town", 20, 20, 15);
        }
        answer.in(1)
                .prices(95, 93, 4)
                .cost(5 * 91 + 5 * 95, 5 * 91, -30 * 9 - 50 * 4)
                .sheddingCost(0, 0, -250);
        return answer.accountCost("G", 1700, 1250, 0).settle();
    }

    @TestFactory
    Stream<DynamicTest> stepsAndInheritedShedding() {
        Doctoring stages = new Doctoring(ParticipantsTest::threeStages);
        return Stream.of(
                stages.rejectsSettled(
                        "scenario cool, generator G: price is 90 per MWh, but one MW less from it saves 91 per MWh",
                        a -> a.prices(95, 90, 4)),
                stages.rejectsSettled(
                        "scenario warm, generator G: price is 9 per MWh, but one more MW from it costs 4 per MWh",
                        a -> a.prices(95, 93, 9)),
                stages.rejectsSettled(
                        "stage third, scenario cold, generator G: price is 95 per MWh, but one more MW from it costs 91 per MWh",
                        a -> a.in(2).prices(95, 50, 50)),
                stages.rejectsSettled(
                        "scenario cold, load town: shed load is 30 MW, but the stage must leave it at 20 MW",
                        a -> a.curtailed("town", 30, 20, 15)));
    }

    private static Generator unit(Answer answer, String name) {
        return answer.model.get(name, Generator.class);
    }
}
