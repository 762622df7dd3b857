package org.gridclear.audit;

import static org.gridclear.audit.Sketch.with;

import org.gridclear.model.market.Generator;
import org.gridclear.model.market.MakeWhole;
import org.gridclear.model.market.Wind;

/** Three slow units and a fast one meet four hours of demand with wind in three scenarios, under two daily designs. */
final class FourUnits {
    private FourUnits() {}

    private static Sketch model() {
        Sketch model = new Sketch();
        unit(model, "A", 200, 20, 2000, "minimum 100 MW, minimumUp 4 h, minimumDown 4 h, initialOutput 120 MW");
        unit(model, "B", 60, 25, 100, "minimum 20 MW, minimumUp 1 h, minimumDown 1 h, initialOutput 0 MW");
        unit(model, "C", 120, 26, 300, "minimum 30 MW, minimumUp 1 h, minimumDown 1 h, initialOutput 0 MW");
        unit(model, "F", 100, 80, 40, "minimum 10 MW, minimumUp 2 h, minimumDown 1 h, initialOutput 0 MW, fast true");
        Wind farm = model.wind("farm", "hub", 150);
        with(model.load("town", "hub", 0), "demand 200 250 315 210 MW, lostLoad 3000");
        model.scenario("low", 0.25, farm, Sketch.quantity("50 15 10 30 MW"));
        model.scenario("mid", 0.5, farm, Sketch.quantity("80 60 70 50 MW"));
        model.scenario("high", 0.25, farm, Sketch.quantity("110 105 130 70 MW"));
        model.stage("dayAhead", "every 24 h, decides commitment dispatch shedding");
        model.stage(
                "fastStart",
                "every 1 h, lookAhead 2 h, sees actual, decides commitment, fleet fast, redispatch atCost");
        model.stage("realTime", "sees actual, decides dispatch shedding, redispatch atCost");
        model.market.setMakeWhole(MakeWhole.DAILY);
        return model;
    }

    private static void unit(Sketch model, String name, double size, double price, double start, String attributes) {
        Generator unit =
                with(model.generator(name, "hub", size, price), attributes + ", rampUp 1200 MW/h, rampDown 1200 MW/h");
        Sketch.startup(unit, "cost " + start);
    }

    static Answer deterministic() {
        Answer answer = common(model(), 0, 0, 1, 0);
        answer.in(0).prices(20, 20, 25, 20).power("A", 120, 190, 200, 160).power("B", 0, 0, 45, 0);
        answer.startCost("B", 0, 0, 100, 0);
        answer.in(2).prices(20, 80, 80, 20, 20, 20, 25, 20, 0, 20, 20, 20).startCost("B", 0, 0, 100, 0);
        answer.power("A", 150, 200, 200, 180, 120, 190, 200, 160, 100, 145, 165, 140);
        answer.power("B", 0, 0, 60, 0, 0, 0, 45, 0, 0, 0, 20, 0);
        return answer.power("F", 0, 35, 45, 0, 0, 0, 0, 0, 0, 0, 0, 0).settleAtCost();
    }

    static Answer rampProducts() {
        Sketch model = model();
        Sketch.ramp(model.market.getStages().get(0), "direction up, quantile 0.1, price 5");
        Sketch.ramp(model.market.getStages().get(0), "direction down, quantile 0.9, price 5");
        Answer answer = common(model, 0, 1, 1, 0);
        answer.in(0).prices(15, 20, 30, 20).power("A", 120, 170, 200, 160).power("B", 0, 20, 45, 0);
        answer.startCost("B", 0, 100, 0, 0);
        answer.requirement("up", 30, 45, 60, 20).bought("up", 30, 45, 15, 20).productPrice("up", 0, 0, 5, 0);
        answer.award("up", "A", 30, 30, 0, 20).award("up", "B", 0, 15, 15, 0);
        answer.requirement("down", 30, 45, 60, 20)
                .bought("down", 20, 45, 60, 20)
                .productPrice("down", 5, 0, 0, 0);
        answer.award("down", "A", 20, 45, 60, 20);
        answer.in(2).prices(20, 25, 80, 20, 20, 20, 25, 20, 0, 20, 20, 20).startCost("B", 0, 100, 0, 0);
        answer.power("A", 150, 200, 200, 180, 120, 170, 200, 160, 100, 125, 165, 140);
        answer.power("B", 0, 25, 60, 0, 0, 20, 45, 0, 0, 20, 20, 0);
        return answer.power("F", 0, 10, 45, 0, 0, 0, 0, 0, 0, 0, 0, 0).settleAtCost();
    }

    private static Answer common(Sketch model, double... planOfB) {
        Answer answer =
                new Answer(model).on("F", 0).power("farm", 80, 60, 70, 50).power("town", -200, -250, -315, -210);
        for (int stage = 0; stage < 3; stage++) {
            answer.in(stage).on("B", planOfB).on("C", 0);
            if (stage > 0) {
                answer.on("F", 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0);
            }
        }
        answer.power("farm", 50, 15, 10, 30, 80, 60, 70, 50, 100, 105, 130, 70);
        answer.curtailed("farm", 0, 0, 0, 0, 0, 0, 0, 0, 10, 0, 0, 0).power("town", -200, -250, -315, -210);
        return answer.startCost("F", 0, 40, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    }
}
