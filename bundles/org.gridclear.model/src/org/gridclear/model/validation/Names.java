package org.gridclear.model.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.Named;
import org.gridclear.model.source.Locator;
import org.gridclear.model.source.Position;

/** One name space, in which each name is given once and none is empty. */
final class Names {
    private final Findings findings;
    private final Map<String, Named> taken = new HashMap<>();

    Names(Findings findings) {
        this.findings = findings;
    }

    static void check(List<? extends Named> all, Findings findings) {
        Names names = new Names(findings);
        for (Named named : all) {
            names.add(named);
        }
    }

    void add(Named named) {
        if (!Phrases.hasName(named)) {
            findings.add(Rule.EMPTY_NAME, named, Phrases.of(named) + " has an empty name; give it one");
            return;
        }
        if (!taken.containsKey(named.getName())) {
            taken.put(named.getName(), named);
            return;
        }
        Named first = taken.get(named.getName());
        Position place = Locator.positionOf(first, MarketPackage.Literals.NAMED__NAME);
        boolean sameFile = EcoreUtil.getRootContainer(first) == EcoreUtil.getRootContainer(named);
        findings.add(
                Rule.DUPLICATE_NAME,
                named,
                Phrases.of(named) + " has the same name as the " + Phrases.kind(first) + " on line " + place.line()
                        + (sameFile ? "" : " of " + place.file()) + "; rename or remove one of them");
    }
}
