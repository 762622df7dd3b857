package org.gridclear.io.pypsa;

import java.util.regex.Pattern;
import org.gridclear.io.Quantities;
import org.gridclear.io.Remark;
import org.gridclear.io.Track;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.Measured;
import org.gridclear.model.market.Offer;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.PolynomialCost;
import org.gridclear.model.market.Renewable;
import org.gridclear.model.market.UserConstraint;
import org.gridclear.model.source.BadInputException;

/** Generators and loads. A generator with a profile and a price, and nothing else, becomes a plant. */
final class Generators {
    private static final Pattern WIND_OR_SUN = Pattern.compile("(?i).*(wind|solar).*|pv");
    private static final Pattern WIND = Pattern.compile("(?i).*wind.*");
    private static final MarketFactory FACTORY = MarketFactory.eINSTANCE;
    private static final Remark SIGN = Remark.note(
            "pypsa-sign",
            "a sign other than 1 is multiplied into powers and prices, so outputs are what the bus receives");

    private final Network network;
    private final Snapshots snapshots;
    private final GlobalLimits limits;
    private final Switching switching;
    private final Piecewise curves;

    Generators(Network network, GlobalLimits limits, Switching switching, Piecewise curves) {
        this.network = network;
        this.limits = limits;
        this.switching = switching;
        this.curves = curves;
        snapshots = network.snapshots;
    }

    void addLoad(Component row) throws BadInputException {
        Track demand = row.track("p_set", 0).times(-row.number("sign", -1));
        network.attach(FACTORY.createLoad(), row).setDemand(snapshots.series(demand, "MW"));
    }

    void addGenerator(Component row) throws BadInputException {
        row.refuseIf(row.flag("maintainable", false), "maintenance to be scheduled", "state it in p_max_pu");
        double sign = row.number("sign", 1);
        row.refuseIf(sign == 0, "a sign of 0", "set active to False to take it out");
        if (sign != 1) {
            network.remark(SIGN, row);
        }
        double rating = row.nominal("p_nom") * sign;
        Track lower = row.track("p_min_pu", 0, true).times(rating);
        Track upper = row.track("p_max_pu", 1, true).times(rating);
        Track least = sign > 0 ? lower : upper;
        Track most = sign > 0 ? upper : lower;
        Track price = row.track("marginal_cost", 0).times(1 / sign);
        Track quadratic = row.track("marginal_cost_quadratic", 0).times(1 / (sign * sign));
        boolean committable = row.flag("committable", false);
        if (!committable && least.exceeds(most)) {
            throw row.fault("p_min_pu", "is above its p_max_pu in some snapshot, which PyPSA cannot solve either");
        }
        least = least.with(most, Math::min);
        boolean offered = quadratic.isZero() && least.min() >= 0 && most.max() <= Network.LARGEST;
        double co2 = limits.co2Of(row);
        boolean plain = !committable && !switching.hasRamps(row) && !curves.has(row) && co2 == 0;
        Participant unit;
        if (offered && plain && sign > 0 && (most.varies() || !isThermal(row))) {
            unit = addPlant(row, rating, least, most, price);
        } else {
            Generator generator = network.attach(FACTORY.createGenerator(), row);
            generator.setMinimum(least.isZero() ? null : network.limit(least));
            if (curves.has(row)) {
                row.refuseIf(
                        !offered || sign != 1,
                        "a piecewise cost with a sign, a quadratic cost or a negative output",
                        "keep one of them");
                curves.offer(generator, row, rating, most);
            } else if (offered) {
                Offer offer = FACTORY.createOffer();
                offer.setSize(snapshots.tidy(most, "MW"));
                offer.setPrice(snapshots.tidy(price, null));
                generator.getOffers().add(offer);
            } else {
                generator.setCapacity(network.limit(most));
                PolynomialCost cost = network.polynomial(quadratic, price);
                generator.setCost(cost == null ? FACTORY.createPolynomialCost() : cost);
            }
            switching.apply(generator, row, sign > 0 ? lower : upper, most);
            Track efficiency = co2 > 0 ? row.track("efficiency", 1) : network.constant(0);
            if (sign == 1 && least.min() >= 0 && efficiency.min() > 0.001) {
                generator.setHeatRate(snapshots.tidy(efficiency.map(share -> 1 / share), "pu"));
                generator.setCo2(Quantities.of(co2, "tonne/MWh"));
            }
            unit = generator;
        }
        network.holdAtSetPoint(row, unit, "0.22.0", sign, Math.max(-least.min(), most.max()));
        limitEnergy(row, unit, sign);
        limits.count(row, unit);
    }

    private static boolean isThermal(Component row) {
        return !WIND_OR_SUN.matcher(row.text("carrier")).matches();
    }

    private Renewable addPlant(Component row, double rating, Track least, Track most, Track price)
            throws BadInputException {
        Renewable plant = isThermal(row)
                ? FACTORY.createProfiled()
                : WIND.matcher(row.text("carrier")).matches() ? FACTORY.createWind() : FACTORY.createSolar();
        boolean shares = rating > 0 && rating <= Network.LARGEST && most.max() <= rating;
        plant.setCapacity(Quantities.of(Quantities.tidy(shares ? rating : most.max()), "MW"));
        plant.setForecast(shares ? snapshots.series(row.track("p_max_pu", 1), "pu") : snapshots.tidy(most, "MW"));
        plant.setMinimum(snapshots.unlessZero(least, "MW"));
        plant.setPrice(snapshots.unlessZero(price, null));
        return network.attach(plant, row);
    }

    private void limitEnergy(Component row, Participant unit, double sign) throws BadInputException {
        double least = row.bound("e_sum_min", Double.NEGATIVE_INFINITY);
        double most = row.bound("e_sum_max", Double.POSITIVE_INFINITY);
        if (Double.isFinite(least) || Double.isFinite(most)) {
            UserConstraint sum = network.constrain(unit.getName() + " e_sum", row.position());
            sum.getTerms()
                    .add(network.term(
                            Measured.OUTPUT, unit, snapshots.energyFactor().times(1 / sign)));
            sum.setTotal(true);
            sum.setAtLeast(Double.isFinite(least) ? Quantities.of(least, "MWh") : null);
            sum.setAtMost(Double.isFinite(most) ? Quantities.of(most, "MWh") : null);
        }
    }
}
