package org.gridclear.model.validation;

import org.gridclear.model.market.Consumer;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Renewable;
import org.gridclear.model.market.Store;
import org.gridclear.model.quantity.Amount;

/** What some participants can and must inject or take at one time, as one stage sees it. In MW. */
final class Balance {
    /** What a stage takes for the power of plants and loads. */
    enum Basis {
        CAPACITY,
        FORECAST,
        ACTUAL
    }

    /** What a stage sees, and whether it or one before it may switch off fast and slow units. */
    record View(Basis basis, boolean switchesFast, boolean switchesSlow) {}

    private final boolean systemSheds;
    private double least;
    private double most;
    private double injection;
    private double demand;
    private double firmDemand;
    private double leastTaken;
    private double mostTaken;

    Balance(PowerSystem system) {
        systemSheds = system.getLostLoad() != null;
    }

    void add(Participant participant, View view, Values values) {
        if (participant instanceof Generator generator) {
            add(generator, view, values);
        } else if (participant instanceof Renewable plant) {
            add(plant, view.basis(), values);
        } else if (participant instanceof Load load) {
            double power = view.basis() == Basis.ACTUAL && load.getActual() != null
                    ? ElementRules.outcome(load, load.getActual(), values)
                    : ElementRules.demand(load, values);
            injection += Math.max(-power, 0);
            demand += Math.max(power, 0);
            firmDemand += load.getLostLoad() == null && !systemSheds ? Math.max(power, 0) : 0;
        } else if (participant instanceof Consumer consumer) {
            leastTaken += view.switchesSlow() ? 0 : values.of(consumer.getMinimum(), 0);
            mostTaken += ConsumerRules.most(consumer, values);
        } else if (participant instanceof Store store) {
            most += values.of(store.getDischarge(), 0);
            mostTaken += values.of(store.getCharge(), 0);
        }
    }

    private void add(Generator generator, View view, Values values) {
        double minimum = GeneratorRules.minimum(generator, values);
        double capacity = GeneratorRules.capacity(generator, values);
        boolean mustRun = values.covers(generator.getMustRun());
        if (values.covers(generator.getOutages())) {
            return;
        }
        boolean switched = !mustRun
                && Double.isFinite(capacity)
                && (generator.isFast() ? view.switchesFast() : view.switchesSlow());
        // Outside a period, an outage may hold at any time.
        boolean mayBeOff =
                switched || !values.inPeriod() && !generator.getOutages().isEmpty();
        least += mayBeOff ? Math.min(minimum, 0) : minimum;
        most += mayBeOff ? Math.max(capacity, 0) : capacity;
    }

    private void add(Renewable plant, Basis basis, Values values) {
        Expression stated =
                basis == Basis.ACTUAL && plant.getActual() != null ? plant.getActual() : plant.getForecast();
        if (basis == Basis.CAPACITY || stated == null) {
            most += ElementRules.capacity(plant, values);
            return;
        }
        double available = ElementRules.available(plant, stated, values);
        most += available;
        if (plant.getMinimum() != null) {
            Amount minimum = values.amount(plant.getMinimum());
            least += minimum.isShare() ? minimum.value() * available : Math.min(minimum.value(), available);
        }
    }

    void add(Balance other) {
        least += other.least;
        most += other.most;
        injection += other.injection;
        demand += other.demand;
        firmDemand += other.firmDemand;
        leastTaken += other.leastTaken;
        mostTaken += other.mostTaken;
    }

    /** Of loads alone. */
    double demand() {
        return demand;
    }

    double supply() {
        return most + injection;
    }

    double needed(boolean sheds) {
        return leastTaken + (sheds ? firmDemand : demand);
    }

    /** What cannot be turned down. */
    double forced() {
        return least + injection;
    }

    /** The most that loads, consumers and stores take. */
    double room() {
        return demand + mostTaken;
    }
}
