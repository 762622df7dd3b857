package org.gridclear.model.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gridclear.model.market.Branch;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Transfer;
import org.gridclear.model.market.Zone;

/** The rules for the zones and transfers of a system whose references are sound. */
final class ZoneRules {
    private ZoneRules() {}

    static void check(PowerSystem system, Findings findings) {
        Set<Zone> occupied = new HashSet<>();
        Set<List<Zone>> joined = new HashSet<>();
        for (Element element : system.getElements()) {
            if (element instanceof Bus bus && bus.getZone() != null && !bus.isOutOfService()) {
                occupied.add(bus.getZone());
            } else if (element instanceof Branch branch
                    && branch.getFrom().getZone() != null
                    && branch.getTo().getZone() != null
                    && ElementRules.inService(branch)) {
                joined.add(List.of(branch.getFrom().getZone(), branch.getTo().getZone()));
                joined.add(List.of(branch.getTo().getZone(), branch.getFrom().getZone()));
            }
        }
        for (Element element : system.getElements()) {
            if (element instanceof Zone zone && !occupied.contains(zone)) {
                findings.add(
                        Rule.EMPTY_ZONE,
                        zone,
                        Phrases.of(zone) + " has no bus in service; write zone " + Phrases.name(zone)
                                + " in a bus, or remove it");
            } else if (element instanceof Transfer transfer && !transfer.isOutOfService()) {
                if (transfer.getFrom() == transfer.getTo()) {
                    findings.add(
                            Rule.TRANSFER_TO_ITSELF,
                            transfer,
                            Phrases.of(transfer) + " runs from " + Phrases.of(transfer.getFrom())
                                    + " to itself; change one end, or remove it");
                } else if (!joined.contains(List.of(transfer.getFrom(), transfer.getTo()))) {
                    findings.add(
                            Rule.TRANSFER_WITHOUT_BRANCH,
                            transfer,
                            Phrases.of(transfer) + " limits nothing, because no line or transformer in service joins "
                                    + Phrases.of(transfer.getFrom()) + " to " + Phrases.of(transfer.getTo())
                                    + "; add one, or mark the transfer outOfService");
                }
            }
        }
    }
}
