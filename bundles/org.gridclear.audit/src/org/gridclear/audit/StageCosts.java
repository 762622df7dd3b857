package org.gridclear.audit;

/** The cost and the shedding cost of a clearing are those of the changes it makes. */
final class StageCosts {
    private final SystemView system;
    private final Objections objections;

    StageCosts(SystemView system, Objections objections) {
        this.system = system;
        this.objections = objections;
    }

    void check(Clearing clearing) {
        Sum cost = new Sum();
        Sum shedding = new Sum();
        for (Party party : system.parties()) {
            if (party instanceof Unit unit) {
                for (int part = 0; part < unit.parts().size(); part++) {
                    cost.add(clearing.offers(unit.parts().get(part)).cost(clearing.move(unit, part)));
                }
            } else if (party instanceof Party.Plant plant) {
                cost.add(plant.price() * clearing.change(stage -> stage.power(plant)));
            } else if (party instanceof Party.Demand load) {
                shedding.add(load.lostLoad() * clearing.change(stage -> stage.curtailed(load)));
            }
        }
        for (Corridor corridor : system.corridors()) {
            if (corridor instanceof Corridor.Dc link) {
                cost.add(clearing.change(stage -> link.curve().cost(stage.flow(link))));
            }
        }
        Subject subject = objections.about(clearing.place());
        subject.claim("cost", Measure.MONEY, clearing.cost()).is("its schedule costs", cost);
        subject.claim("shedding cost", Measure.MONEY, clearing.sheddingCost())
                .is("the load it sheds is worth", shedding);
    }
}
