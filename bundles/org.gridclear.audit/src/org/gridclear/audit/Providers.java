package org.gridclear.audit;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.Reserve;
import org.gridclear.model.market.ReserveOffer;

/** Who may hold each reserve, and ramp. */
final class Providers {
    private final SystemView system;
    private final Map<Reserve, ReserveOffer[]> offers = new HashMap<>();
    private final ReserveOffer[] none;

    Providers(SystemView system) {
        this.system = system;
        this.none = new ReserveOffer[system.participants().size()];
        for (int i = 0; i < none.length; i++) {
            for (ReserveOffer offer : system.participants().get(i).getProvides()) {
                offers.computeIfAbsent(offer.getReserve(), key -> none.clone())[i] = offer;
            }
        }
    }

    /** By participant, with null for one that does not name the reserve. No reserve stands for ramp. */
    ReserveOffer[] offers(@Nullable Reserve reserve) {
        return reserve == null ? none : offers.getOrDefault(reserve, none);
    }

    boolean includes(int party, @Nullable Reserve reserve) {
        Participant participant = system.participants().get(party);
        ReserveOffer[] named = offers(reserve);
        boolean inZone = reserve == null
                || reserve.getZones().isEmpty()
                || reserve.getZones().contains(participant.getBus().getZone());
        return inZone && (named == none ? participant instanceof Generator : named[party] != null);
    }
}
