package org.gridclear.model.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Decision;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Renewable;
import org.gridclear.model.market.RenewableCap;
import org.gridclear.model.structure.Design;
import org.gridclear.model.structure.StageRules;

/**
 * Whether supply and demand can meet in one island. Network limits and link losses are left aside, and so are
 * scenarios. Participants that use no parameter are summed once, so that a sweep pays only for the others.
 */
final class Adequacy {
    /** In MW. A smaller difference is within the tolerance of solvers. */
    private static final double NEGLIGIBLE = 1e-6;

    private final PowerSystem system;
    private final int busesInSystem;
    private final List<Bus> buses = new ArrayList<>();
    private final List<Load> loads = new ArrayList<>();
    private final Totals constant = new Totals();
    private final List<Participant> varying = new ArrayList<>();
    private final Set<Parameter> uses = new HashSet<>();
    private boolean hasProducer;

    Adequacy(PowerSystem system, int busesInSystem) {
        this.system = system;
        this.busesInSystem = busesInSystem;
    }

    /** Sums over participants, in MW. */
    private static final class Totals {
        private double minimum;
        private double capacity;
        private double forecast;
        private double injection;
        private double demand;
        private double firmDemand;

        void add(Participant participant, Values values) {
            if (participant instanceof Generator generator) {
                double most = GeneratorRules.capacity(generator, values);
                minimum += GeneratorRules.minimum(generator, values);
                capacity += most;
                forecast += most;
            } else if (participant instanceof Renewable plant) {
                capacity += ElementRules.capacity(plant, values);
                forecast += ElementRules.forecast(plant, values);
            } else if (participant instanceof Load load) {
                double power = ElementRules.demand(load, values);
                injection += Math.max(-power, 0);
                demand += Math.max(power, 0);
                firmDemand += load.getLostLoad() == null ? Math.max(power, 0) : 0;
            }
        }

        void add(Totals other) {
            minimum += other.minimum;
            capacity += other.capacity;
            forecast += other.forecast;
            injection += other.injection;
            demand += other.demand;
            firmDemand += other.firmDemand;
        }
    }

    List<Bus> buses() {
        return buses;
    }

    Set<Parameter> uses() {
        return uses;
    }

    void add(Participant participant, Values values) {
        values.takeUsed();
        Totals own = new Totals();
        own.add(participant, values);
        Set<Parameter> used = values.takeUsed();
        if (used.isEmpty()) {
            constant.add(own);
        } else {
            varying.add(participant);
            uses.addAll(used);
        }
        if (participant instanceof Load load) {
            loads.add(load);
        } else {
            hasProducer = true;
        }
    }

    /**
     * Returns false if the island has load and no supply at all.
     *
     * @param design the market whose first stage has to find the balance, or null for any market
     */
    boolean check(Values values, @Nullable Design design) {
        Totals totals = new Totals();
        totals.add(constant);
        for (Participant participant : varying) {
            totals.add(participant, values);
        }
        if (!hasProducer && totals.injection == 0 && totals.demand > 0) {
            List<Load> unserved = loads.stream()
                    .filter(load -> ElementRules.demand(load, values) > 0)
                    .toList();
            values.report(
                    Rule.LOAD_WITHOUT_SUPPLY,
                    isWhole() ? system : buses.get(0),
                    "nothing in " + where() + " can supply the " + Phrases.megawatts(totals.demand) + " of "
                            + Phrases.names("load", "loads", unserved)
                            + "; connect a generator, or mark the load outOfService");
            return false;
        }
        checkShortage(totals, values, design);
        double surplus = totals.minimum + totals.injection - totals.demand;
        if (surplus > NEGLIGIBLE) {
            values.report(
                    Rule.MINIMUM_ABOVE_DEMAND,
                    isWhole() ? system : buses.get(0),
                    "minimum outputs of " + Phrases.megawatts(totals.minimum + totals.injection) + " in " + where()
                            + " exceed the demand of " + Phrases.megawatts(totals.demand) + " by "
                            + Phrases.megawatts(surplus)
                            + "; lower a minimum, or take a generator out of service");
        }
        return true;
    }

    private void checkShortage(Totals totals, Values values, @Nullable Design design) {
        StageRules stage = design == null ? null : design.stages().get(0);
        boolean sheds = stage == null || stage.decides().contains(Decision.SHEDDING);
        boolean atForecast = stage != null && !stage.isPerScenario() && stage.renewables() == RenewableCap.FORECAST;
        double supply = totals.injection + (atForecast ? totals.forecast : totals.capacity);
        double needed = sheds ? totals.firmDemand : totals.demand;
        if (needed - supply > NEGLIGIBLE) {
            String when = design == null || stage == null
                    ? ""
                    : " in stage " + Phrases.name(stage.stage()) + " of " + Phrases.of(design.market());
            values.report(
                    Rule.CAPACITY_SHORT,
                    isWhole() ? system : buses.get(0),
                    where() + " can supply " + Phrases.megawatts(supply) + when + ", which is "
                            + Phrases.megawatts(needed - supply)
                            + " short of the " + Phrases.megawatts(needed) + " that must be served; add capacity, or "
                            + (sheds ? "give loads a lostLoad" : "let the stage decide shedding"));
        }
    }

    private boolean isWhole() {
        return buses.size() == busesInSystem;
    }

    private String where() {
        return isWhole() ? Phrases.of(system) : "the island of " + Phrases.names("bus", "buses", buses);
    }
}
