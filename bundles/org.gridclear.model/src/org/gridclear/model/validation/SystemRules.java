package org.gridclear.model.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EReference;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Connection;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Renewable;

/** The rules for a power system. */
final class SystemRules {
    /**
     * What the studies of a system go on to check.
     *
     * @param plants the renewable plants in service
     * @param islands empty if the system has errors
     */
    record Checked(List<Recheck> rechecks, List<Renewable> plants, List<Adequacy> islands) {}

    private SystemRules() {}

    static Checked check(PowerSystem system, Values values, Findings findings) {
        int faults = findings.faults();
        List<Recheck> rechecks = new ArrayList<>();
        values.takeUsed();
        ConnectionRules.basePower(system, values);
        Set<Parameter> baseUses = values.takeUsed();
        if (!baseUses.isEmpty()) {
            rechecks.add(new Recheck(baseUses, at -> ConnectionRules.basePower(system, at)));
        }
        Names buses = new Names(findings);
        Names connections = new Names(findings);
        Names participants = new Names(findings);
        List<Renewable> plants = new ArrayList<>();
        boolean hasBus = false;
        for (Element element : system.getElements()) {
            if (element instanceof Connection connection) {
                connections.add(element);
                checkBus(element, MarketPackage.Literals.CONNECTION__FROM, connection.getFrom(), findings);
                checkBus(element, MarketPackage.Literals.CONNECTION__TO, connection.getTo(), findings);
            } else if (element instanceof Participant participant) {
                participants.add(element);
                checkBus(element, MarketPackage.Literals.PARTICIPANT__BUS, participant.getBus(), findings);
            } else if (element instanceof Bus) {
                buses.add(element);
                hasBus |= !element.isOutOfService();
            }
            if (element instanceof Renewable plant && ElementRules.inService(plant)) {
                plants.add(plant);
            }
            ElementRules.check(element, system, values);
            Set<Parameter> uses = values.takeUsed();
            if (!uses.isEmpty()) {
                rechecks.add(new Recheck(uses, at -> ElementRules.check(element, system, at)));
            }
        }
        if (!hasBus) {
            findings.add(
                    Rule.NO_BUSES, system, Phrases.of(system) + " has no bus in service; add one, as in bus north");
        }
        boolean sound = findings.faults() == faults;
        return new Checked(rechecks, plants, sound ? IslandRules.check(system, values) : List.of());
    }

    private static void checkBus(Element element, EReference reference, Bus bus, Findings findings) {
        if (References.require(element, reference, bus, findings) && bus.eContainer() != element.eContainer()) {
            findings.add(
                    Rule.FOREIGN_REFERENCE,
                    element,
                    reference,
                    Phrases.of(element) + " is connected to " + Phrases.of(bus) + ", which is not part of "
                            + Phrases.of(element.eContainer()) + "; name one of that system's buses");
        }
    }
}
