package org.gridclear.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridclear.audit.Sketch.balancing;
import static org.gridclear.audit.Sketch.mw;
import static org.gridclear.audit.Sketch.polynomial;
import static org.gridclear.audit.Sketch.relative;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gridclear.model.market.Information;
import org.gridclear.model.market.PriceRule;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Stages that see scenarios, whose schedules and prices are right only together with those of the next stage. */
class StochasticTest {
    private final Doctoring twoBus = new Doctoring(TwoBus::stochastic);

    /** The joint prices average 30, with the low one from 36.5 to 40. Balancing alone allows 0 to 34 and 34 to 40. */
    @TestFactory
    Stream<DynamicTest> anticipatedPrices() {
        return Stream.of(
                twoBus.passes("the other end of the interval", a -> a.prices(70.0 / 3, 40)),
                twoBus.rejectsSettled(
                        "stage dayAhead, generator G1: price is 30 per MWh, but one MW less from it is expected to save 30.006 per MWh",
                        a -> a.prices(77.0 / 3 + 0.01, 36.485)),
                twoBus.rejectsSettled(
                        "stage dayAhead, wind farm: price is 30 per MWh, but one more MW from it is expected to cost 29.994 per MWh",
                        a -> a.prices(77.0 / 3 - 0.01, 36.5)),
                twoBus.rejectsSettled(
                        "scenario low, generator G1: price is 45 per MWh, but one more MW from it costs 40 per MWh",
                        a -> a.prices(20, 45)),
                twoBus.passes(
                        "marginal prices need not be the joint ones",
                        a -> marginal(a).prices(0, 34)),
                twoBus.rejectsSettled(
                        "generator G2: price is 31 per MWh, but one more MW from it is expected to cost 30 per MWh",
                        a -> marginal(a).in(0).prices(31)),
                twoBus.rejectsSettled(
                        "stage dayAhead, line tie: shadow price is 1 per MWh, but its flow of 40 MW could rise to 100 MW",
                        a -> marginal(a).in(0).shadowPrice("tie", 1)),
                twoBus.rejects(
                        "stage dayAhead, generator G1: price is 30 per MWh, but one MW less from it saves 35 per MWh",
                        a -> marginal(a).model.market.getStages().get(0).setSees(Information.EXPECTED)));
    }

    private static Answer marginal(Answer answer) {
        answer.model.market.getStages().get(1).setPrices(PriceRule.MARGINAL);
        return answer;
    }

    @Test
    void rejectsTheMeritOrderWhereTheLeastExpectedCostIsAskedFor() {
        Answer answer = TwoBus.meritOrder(TwoBus.model().stochastic());
        assertThat(answer.in(0).curtailed("farm", 16).settle().objections())
                .contains(
                        "stage dayAhead, wind farm: price is 30 per MWh, but one MW less from it is expected to save 80 per MWh");
    }

    /** Demand is sure to double from 20 MW. Moving up costs 150 %, so the cheap block is best kept for that. */
    private static Answer outOfOrder() {
        Sketch model = new Sketch();
        model.generator("G", "hub", 30, 10, 30, 20).getUp().add(relative(40, 150));
        model.scenario("sure", 1, model.load("town", "hub", 20), mw(40));
        Answer answer = model.stochastic().prices(20).cost(300).power("town", -20);
        answer.power("G", 20).block("G", 1, 10).block("G", 2, 10);
        answer.in(1)
                .prices(25)
                .cost(300)
                .power("town", -40)
                .power("G", 40)
                .block("G", 1, 30)
                .block("G", 2, 10);
        return answer.accountCost("G", 500).settle();
    }

    @TestFactory
    Stream<DynamicTest> blocksOutOfOrder() {
        Doctoring blocks = new Doctoring(StochasticTest::outOfOrder);
        return Stream.of(
                blocks.rejectsSettled(
                        "price is 20 per MWh, but one MW less from it is expected to save 20.01 per MWh",
                        a -> a.prices(25.01)),
                blocks.rejectsSettled(
                        "from block 1 to block 2 is -5 per MWh, but in a cheapest schedule it is at least 0 per MWh",
                        a -> a.prices(30)
                                .cost(450)
                                .in(0)
                                .block("G", 1, 20)
                                .block("G", 2, 0)
                                .cost(200)));
    }

    /**
     * A connection "ab" carries its 50 MW from a cheap bus to a dear one in both stages. The price spread is 20 in
     * both, so its limit is worth nothing more in the first.
     */
    private static Doctoring congested(Consumer<Sketch> network, Consumer<Answer> state) {
        return new Doctoring(() -> {
            Sketch model = new Sketch();
            model.generator("cheap", "a", 200, 10).getUp().add(balancing(50, 15));
            model.generator("dear", "b", 200, 30).getUp().add(balancing(50, 35));
            model.scenario("sure", 1, model.load("town", "b", 150), mw(150));
            network.accept(model);
            Answer answer =
                    model.stochastic().cost(3500).accountCost("cheap", 500).accountCost("dear", 3000);
            for (int stage = 0; stage < 2; stage++) {
                answer.in(stage).price("a", 10).price("b", 30).flow("ab", 50);
                answer.power("cheap", 50).power("dear", 100).power("town", -150);
            }
            state.accept(answer);
            return answer.settle();
        });
    }

    @TestFactory
    Stream<DynamicTest> networkAnswersToTheDifferenceOfPrices() {
        Doctoring line = congested(
                m -> m.line("ab", "a", "b", 0.1).setLimit(mw(50)),
                a -> a.in(0).angle("b", -0.05).in(1).angle("b", -0.05).shadowPrice("ab", 20));
        Doctoring link = congested(
                m -> m.link("ab", "a", "b", 50).setCost(polynomial(0, 2, 0)),
                a -> a.in(0).cost(3600).in(1));
        return Stream.of(
                line.passes(
                        "the shadow price split over the stages",
                        a -> a.price("b", 25).shadowPrice("ab", 15).in(0).shadowPrice("ab", 5)),
                line.rejectsSettled(
                        "stage dayAhead, bus b: price is 30 per MWh, but its neighbours and the shadow prices call for 50 per MWh",
                        a -> a.in(0).shadowPrice("ab", 20)),
                link.passes("a spread that only covers the link's cost", a -> a.price("b", 12)),
                link.rejectsSettled(
                        "stage dayAhead, link ab: the worth of its flow, beyond that expected in the next stage, is -1 per MWh, but one MW less saves 0 per MWh",
                        a -> a.price("b", 31)),
                link.rejectsSettled(
                        "stage balancing, scenario sure: cost is 100, but its schedule costs 0", a -> a.cost(100)));
    }
}
