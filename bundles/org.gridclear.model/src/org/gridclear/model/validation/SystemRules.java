package org.gridclear.model.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Connection;
import org.gridclear.model.market.Contingency;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.Fuel;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.MarketPackage.Literals;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Reserve;
import org.gridclear.model.market.ReserveOffer;
import org.gridclear.model.market.Transfer;
import org.gridclear.model.market.UserConstraint;
import org.gridclear.model.market.Zone;

/** The rules for a power system. */
final class SystemRules {
    /**
     * What the studies of a system go on to check.
     *
     * @param participants those in service
     * @param totals the constraints in service that bound a total
     * @param islands empty if the system has errors
     */
    record Checked(
            List<Recheck> rechecks,
            List<Participant> participants,
            List<UserConstraint> totals,
            List<Adequacy> islands) {
        /** Whether a run has one outcome. */
        boolean hasActuals() {
            return participants.stream().anyMatch(ElementRules::statesActual);
        }
    }

    private SystemRules() {}

    static Checked check(PowerSystem system, Values values, Findings findings) {
        int faults = findings.faults();
        List<Participant> participants = new ArrayList<>();
        List<Reserve> reserves = new ArrayList<>();
        List<Contingency> contingencies = new ArrayList<>();
        List<UserConstraint> totals = new ArrayList<>();
        boolean hasBus = false;
        for (Element element : system.getElements()) {
            checkReferences(element, findings);
            if (element instanceof Participant participant) {
                participants.add(participant);
            } else if (element instanceof Reserve reserve) {
                reserves.add(reserve);
            } else if (element instanceof Contingency contingency) {
                contingencies.add(contingency);
            } else if (element instanceof UserConstraint constraint
                    && constraint.isTotal()
                    && !constraint.isOutOfService()) {
                totals.add(constraint);
            }
            hasBus |= element instanceof Bus && !element.isOutOfService();
        }
        if (!hasBus) {
            findings.add(
                    Rule.NO_BUSES, system, Phrases.of(system) + " has no bus in service; add one, as in bus north");
        }
        if (findings.faults() == faults) {
            ZoneRules.check(system, findings);
            ReserveRules.checkProviders(reserves, participants, findings);
            ContingencyRules.check(system, contingencies, findings);
        }
        checkNames(system, findings);
        List<Recheck> rechecks = new ArrayList<>();
        Recheck.check(values, rechecks, at -> checkOwnValues(system, at));
        for (Element element : system.getElements()) {
            Recheck.check(values, rechecks, at -> ElementRules.check(element, system, at));
            if (element instanceof Generator generator
                    && !generator.getStartups().isEmpty()
                    && ElementRules.inService(generator)) {
                Recheck.check(values, rechecks, at -> CommitmentRules.checkStartups(generator, at));
            }
        }
        participants.removeIf(participant -> !ElementRules.inService(participant));
        boolean sound = findings.faults() == faults;
        return new Checked(rechecks, participants, totals, sound ? IslandRules.check(system, values) : List.of());
    }

    private static void checkOwnValues(PowerSystem system, Values values) {
        ConnectionRules.basePower(system, values);
        values.notNegative(system.getLostLoad(), 0);
        values.notNegative(system.getSpill(), 0);
        values.notNegative(system.getOverload(), 0);
        values.notNegative(system.getCo2Price(), 0);
    }

    private static void checkNames(PowerSystem system, Findings findings) {
        Map<EClass, Names> spaces = new HashMap<>();
        for (Element element : system.getElements()) {
            EClass space = element instanceof Connection
                    ? Literals.CONNECTION
                    : element instanceof Participant ? Literals.PARTICIPANT : element.eClass();
            spaces.computeIfAbsent(space, key -> new Names(findings)).add(element);
        }
    }

    private static void checkReferences(Element element, Findings findings) {
        if (element instanceof Connection connection) {
            require(element, Literals.CONNECTION__FROM, connection.getFrom(), findings);
            require(element, Literals.CONNECTION__TO, connection.getTo(), findings);
        } else if (element instanceof Participant participant) {
            require(element, Literals.PARTICIPANT__BUS, participant.getBus(), findings);
            for (ReserveOffer offer : participant.getProvides()) {
                References.requireLocal(element, offer, Literals.RESERVE_OFFER__RESERVE, offer.getReserve(), findings);
            }
            if (element instanceof Generator generator && generator.getFuel() != null) {
                require(element, Literals.GENERATOR__FUEL, generator.getFuel(), findings);
            }
        } else if (element instanceof Bus bus && bus.getZone() != null) {
            require(element, Literals.BUS__ZONE, bus.getZone(), findings);
        } else if (element instanceof Transfer transfer) {
            require(element, Literals.TRANSFER__FROM, transfer.getFrom(), findings);
            require(element, Literals.TRANSFER__TO, transfer.getTo(), findings);
        } else if (element instanceof Contingency contingency) {
            contingency
                    .getBranches()
                    .forEach(branch -> require(element, Literals.CONTINGENCY__BRANCHES, branch, findings));
        } else if (element instanceof Reserve reserve) {
            reserve.getZones().forEach(zone -> require(element, Literals.RESERVE__ZONES, zone, findings));
        } else if (element instanceof UserConstraint constraint) {
            ConstraintRules.checkReferences(constraint, findings);
        } else if ((element instanceof Zone || element instanceof Fuel) && element.isOutOfService()) {
            findings.add(
                    Rule.ALWAYS_IN_SERVICE,
                    element,
                    Phrases.of(element) + " cannot be out of service; mark its "
                            + (element instanceof Zone ? "buses" : "generators") + " instead");
        }
    }

    private static void require(Element element, EReference reference, @Nullable Element target, Findings findings) {
        References.requireLocal(element, element, reference, target, findings);
    }
}
