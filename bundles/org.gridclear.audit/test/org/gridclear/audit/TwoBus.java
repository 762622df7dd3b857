package org.gridclear.audit;

import static org.gridclear.audit.Sketch.balancing;
import static org.gridclear.audit.Sketch.bare;
import static org.gridclear.audit.Sketch.mw;

import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Wind;

/** The two-bus example of Morales, Zugno, Pineda and Pinson, with the schedules and prices that they publish. */
final class TwoBus {
    private TwoBus() {}

    static Sketch model() {
        Sketch model = new Sketch();
        model.line("tie", "north", "south", 0.13).setLimit(mw(100));
        Generator flexible = model.generator("G1", "north", 100, 35);
        flexible.getUp().add(balancing(20, 40));
        flexible.getDown().add(balancing(40, 34));
        model.generator("G2", "north", 110, 30);
        model.generator("G3", "south", 50, 10);
        Wind farm = model.wind("farm", "north", 50);
        model.load("L1", "north", 80).setLostLoad(bare(200));
        model.load("L2", "south", 90).setLostLoad(bare(200));
        model.scenario("high", 0.6, farm, mw(50));
        model.scenario("low", 0.4, farm, mw(10));
        return model;
    }

    static Answer conventional() {
        return meritOrder(model().conventional());
    }

    static Answer meritOrder(Answer answer) {
        common(answer, 86).in(0).power("farm", 34).cost(3080);
        answer.in(1).prices(0, 200).cost(0, 800).sheddingCost(0, 800);
        answer.power("G1", 0, 20).power("farm", 34, 10).curtailed("farm", 16, 0);
        answer.power("L2", -90, -86).curtailed("L2", 0, 4).flow("tie", 40, 36).angle("south", -0.052, -0.0468);
        return answer.accountCost("G1", 0, 700).settle();
    }

    static Answer stochastic() {
        Answer answer = common(model().stochastic(), 70);
        answer.in(0).power("G1", 40).power("farm", 10).curtailed("farm", 40).cost(4000);
        answer.in(1)
                .prices(77.0 / 3, 36.5)
                .power("G1", 0, 40)
                .power("farm", 50, 10)
                .cost(-1360, 0);
        return answer.accountCost("G1", 0, 1400).settle();
    }

    private static Answer common(Answer answer, double baseLoad) {
        for (int stage = 0; stage < 2; stage++) {
            answer.in(stage).prices(30).flow("tie", 40).angle("south", -0.052);
            answer.power("G2", baseLoad).power("G3", 50).power("L1", -80).power("L2", -90);
        }
        return answer.accountCost("G2", 30 * baseLoad).accountCost("G3", 500);
    }
}
