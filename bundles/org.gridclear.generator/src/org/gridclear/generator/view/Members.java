package org.gridclear.generator.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridclear.model.market.Branch;
import org.gridclear.model.market.Connection;
import org.gridclear.model.market.Consumer;
import org.gridclear.model.market.DcLink;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Renewable;
import org.gridclear.model.market.Store;

/** The elements of a system that are in service, by kind, and the numbers of its participants and connections. */
final class Members {
    private final Element[] elements;
    private final Map<Element, Integer> numbers = new HashMap<>();
    private final List<Participant> units;
    private final Providers providers;

    Members(PowerSystem system) {
        providers = new Providers(system);
        elements = system.getElements().stream().filter(Members::isInService).toArray(Element[]::new);
        units = all(Participant.class).stream()
                .filter(each -> each instanceof Generator || each instanceof Consumer)
                .toList();
        number(List.of(units, all(Renewable.class), all(Store.class), all(Load.class)));
        number(List.of(all(Branch.class), all(DcLink.class)));
    }

    private void number(List<List<? extends Element>> kinds) {
        int first = numbers.size();
        kinds.forEach(kind -> kind.forEach(element -> numbers.put(element, numbers.size() - first)));
    }

    private static boolean isInService(Element element) {
        if (element.isOutOfService()) {
            return false;
        }
        if (element instanceof Connection connection) {
            return isInService(connection.getFrom()) && isInService(connection.getTo());
        }
        return !(element instanceof Participant participant) || isInService(participant.getBus());
    }

    <E extends Element> List<E> all(Class<E> kind) {
        List<E> members = new ArrayList<>();
        for (Element element : elements) {
            if (kind.isInstance(element)) {
                members.add(kind.cast(element));
            }
        }
        return List.copyOf(members);
    }

    Providers providers() {
        return providers;
    }

    /** Generators and consumers. */
    List<Participant> units() {
        return units;
    }

    /** Among participants, or among branches and then links; -1 if it is out of service. */
    int numberOf(Element element) {
        return numbers.getOrDefault(element, -1);
    }
}
