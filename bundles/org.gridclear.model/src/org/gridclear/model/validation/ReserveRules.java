package org.gridclear.model.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.MarketPackage.Literals;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.Reserve;
import org.gridclear.model.market.ReserveOffer;
import org.gridclear.model.market.Zone;

/** The rules for reserves and the offers to hold them. */
final class ReserveRules {
    private ReserveRules() {}

    static void check(Reserve reserve, Values values) {
        values.notNegative(values.required(reserve, Literals.RESERVE__REQUIREMENT), 0);
        values.notNegative(reserve.getShortfall(), 0);
        values.positive(reserve.getResponse(), 1);
        if (reserve.isRamping() && reserve.getResponse() == null) {
            values.reportAlways(
                    Rule.RAMPING_WITHOUT_RESPONSE,
                    reserve,
                    Phrases.of(reserve) + " is ramping, but does not say how fast; add a time, as in response 10 min");
        }
    }

    static void checkOffers(Participant participant, Values values) {
        if (participant.eIsSet(Literals.PARTICIPANT__PROVIDES)) {
            for (ReserveOffer offer : participant.getProvides()) {
                values.notNegative(offer.getSize(), 0);
                values.notNegative(offer.getPrice(), 0);
            }
        }
    }

    /** For a system whose references are sound. */
    static void checkProviders(List<Reserve> reserves, List<Participant> participants, Findings findings) {
        Set<Reserve> named = new HashSet<>();
        Set<Reserve> offered = new HashSet<>();
        for (Participant participant : participants) {
            Set<Reserve> own = new HashSet<>();
            for (ReserveOffer offer : participant.getProvides()) {
                Reserve reserve = offer.getReserve();
                named.add(reserve);
                if (!own.add(reserve)) {
                    findings.add(
                            Rule.DUPLICATE_NAME,
                            offer,
                            Phrases.of(participant) + " provides " + Phrases.of(reserve) + " twice; keep one offer");
                } else if (ElementRules.inService(participant) && !reserve.isOutOfService()) {
                    offered.add(reserve);
                    checkProvider(participant, offer, findings);
                }
            }
        }
        Set<@Nullable Zone> generating = new HashSet<>();
        for (Participant participant : participants) {
            if (participant instanceof Generator && ElementRules.inService(participant)) {
                generating.add(participant.getBus().getZone());
            }
        }
        for (Reserve reserve : reserves) {
            if (reserve.isOutOfService() || offered.contains(reserve)) {
                continue;
            }
            if (named.contains(reserve)) {
                findings.add(
                        Rule.NO_PROVIDER,
                        reserve,
                        "all that provide " + Phrases.of(reserve)
                                + " are out of service; add a provider, or mark the reserve outOfService");
            } else if (reserve.getZones().isEmpty()
                    ? generating.isEmpty()
                    : reserve.getZones().stream().noneMatch(generating::contains)) {
                findings.add(
                        Rule.NO_PROVIDER,
                        reserve,
                        "nothing provides " + Phrases.of(reserve) + ", and no generator is in service"
                                + (reserve.getZones().isEmpty() ? "" : " in its zones") + "; write provides "
                                + Phrases.name(reserve) + " in a participant, or mark the reserve outOfService");
            }
        }
    }

    private static void checkProvider(Participant participant, ReserveOffer offer, Findings findings) {
        Reserve reserve = offer.getReserve();
        if (participant instanceof Load) {
            findings.add(
                    Rule.WRONG_PROVIDER,
                    offer,
                    Phrases.of(participant) + " provides " + Phrases.of(reserve)
                            + ", but a load does not respond; make it a consumer, or remove the offer");
        } else if (!isWithin(participant, reserve)) {
            findings.add(
                    Rule.WRONG_PROVIDER,
                    offer,
                    Phrases.of(participant) + " provides " + Phrases.of(reserve) + ", but "
                            + Phrases.of(participant.getBus()) + " lies outside "
                            + Phrases.names("zone", "zones", reserve.getZones())
                            + "; remove the offer, or widen the reserve's zones");
        }
    }

    private static boolean isWithin(Participant participant, Reserve reserve) {
        Zone zone = participant.getBus().getZone();
        return reserve.getZones().isEmpty()
                || zone != null && reserve.getZones().contains(zone);
    }
}
