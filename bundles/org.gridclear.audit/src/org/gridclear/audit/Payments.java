package org.gridclear.audit;

/** A clearing pays its prices for the changes it makes, and what is paid in is paid out. */
final class Payments {
    private final SystemView system;
    private final Objections objections;

    Payments(SystemView system, Objections objections) {
        this.system = system;
        this.objections = objections;
    }

    void check(Clearing clearing) {
        Sum paid = new Sum();
        for (Party party : system.parties()) {
            double due = rate(clearing, party.bus()) * clearing.change(stage -> stage.power(party));
            objections
                    .about(clearing.place(), party.element())
                    .claim("payment", Measure.MONEY, clearing.payment(party))
                    .is("price times change of injection is", due);
            paid.add(clearing.payment(party));
        }
        Sum rents = new Sum();
        for (Corridor corridor : system.corridors()) {
            Sum due = new Sum()
                    .add(rate(clearing, corridor.to()) * clearing.change(stage -> stage.delivered(corridor)))
                    .add(-rate(clearing, corridor.from()) * clearing.change(stage -> stage.flow(corridor)));
            objections
                    .about(clearing.place(), corridor.element())
                    .claim("rent", Measure.MONEY, clearing.rent(corridor))
                    .is("its change of flow is worth", due);
            rents.add(clearing.rent(corridor));
        }
        // Each bus may be out of balance by the tolerance on power, and that much is paid for on one side only.
        double tolerance = Measure.MONEY.tolerance(paid.scale() + rents.scale());
        for (int bus = 0; bus < system.buses().size(); bus++) {
            tolerance += Math.abs(rate(clearing, bus)) * Measure.POWER.tolerance(0);
        }
        objections
                .about(clearing.place())
                .claim("what participants pay in all", Measure.MONEY, -paid.value())
                .is("the rents sum to", rents.value(), tolerance);
    }

    /** Nothing is paid at a bus without a price. */
    private static double rate(Clearing clearing, int bus) {
        double price = clearing.price(bus);
        return Double.isNaN(price) ? 0 : price;
    }
}
