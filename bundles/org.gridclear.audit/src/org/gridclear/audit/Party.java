package org.gridclear.audit;

import org.gridclear.model.market.Decision;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.Renewable;
import org.gridclear.model.market.RenewableCap;

/** A participant in service, with its expressions evaluated. */
sealed interface Party permits Party.Plant, Party.Demand, Unit {
    Participant element();

    /** Its place among the participants in service. */
    int index();

    int bus();

    /** A renewable plant, with its available power in each scenario. */
    record Plant(
            Renewable element, int index, int bus, double capacity, double forecast, double[] outcomes, double price)
            implements Party {

        double available(Clearing clearing) {
            if (clearing.rules().isPerScenario()) {
                return outcomes[clearing.scenario()];
            }
            return clearing.rules().renewables() == RenewableCap.CAPACITY ? capacity : forecast;
        }
    }

    /** A load, with its demand in each scenario. */
    record Demand(Load element, int index, int bus, double stated, double[] outcomes, double lostLoad)
            implements Party {

        double demand(Clearing clearing) {
            return clearing.rules().isPerScenario() ? outcomes[clearing.scenario()] : stated;
        }

        boolean mayBeShed(Clearing clearing) {
            return element.getLostLoad() != null
                    && demand(clearing) > 0
                    && clearing.rules().decides().contains(Decision.SHEDDING);
        }
    }
}
