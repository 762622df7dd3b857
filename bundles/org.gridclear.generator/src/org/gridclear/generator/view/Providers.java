package org.gridclear.generator.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Reserve;
import org.gridclear.model.market.ReserveOffer;
import org.gridclear.model.market.Zone;

/** Who may provide each reserve, in service or not and in the order of the system, found in one pass for all. */
final class Providers {
    private final Map<Reserve, List<ReserveOffer>> offers = new HashMap<>();
    private final Map<Reserve, List<Generator>> generators = new HashMap<>();

    Providers(PowerSystem system) {
        // Those without zones are under null.
        Map<@Nullable Zone, List<Reserve>> byZone = new HashMap<>();
        for (Element element : system.getElements()) {
            if (element instanceof Reserve reserve) {
                generators.put(reserve, new ArrayList<>());
                if (reserve.getZones().isEmpty()) {
                    add(byZone, null, reserve);
                }
                reserve.getZones().stream().distinct().forEach(zone -> add(byZone, zone, reserve));
            }
        }
        if (generators.isEmpty()) {
            return;
        }
        for (Element element : system.getElements()) {
            if (element instanceof Participant party) {
                party.getProvides().forEach(offer -> add(offers, offer.getReserve(), offer));
            }
            if (element instanceof Generator generator) {
                Zone zone = generator.getBus().getZone();
                byZone.getOrDefault(null, List.of()).forEach(reserve -> add(generators, reserve, generator));
                if (zone != null) {
                    byZone.getOrDefault(zone, List.of()).forEach(reserve -> add(generators, reserve, generator));
                }
            }
        }
    }

    private static <K, V> void add(Map<K, List<V>> lists, K key, V value) {
        lists.computeIfAbsent(key, first -> new ArrayList<>()).add(value);
    }

    /** Also those from outside its zones. */
    List<ReserveOffer> offers(Reserve reserve) {
        return offers.getOrDefault(reserve, List.of());
    }

    /** Those within its zones. */
    List<Generator> generators(Reserve reserve) {
        return generators.getOrDefault(reserve, List.of());
    }
}
