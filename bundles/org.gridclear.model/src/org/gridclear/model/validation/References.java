package org.gridclear.model.validation;

import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Element;
import org.gridclear.model.source.Locator;

/** The rules for references that lead nowhere. */
final class References {
    private References() {}

    static boolean exists(@Nullable EObject target) {
        return target != null && !target.eIsProxy();
    }

    /** Whether a reference that the grammar demands leads to an object. Reports it if not, unless a reader has. */
    static boolean require(EObject owner, EReference reference, @Nullable EObject target, Findings findings) {
        if (exists(target)) {
            return true;
        }
        if (target != null && wasRead(owner)) {
            findings.countFault();
        } else {
            findings.add(
                    Rule.MISSING_REFERENCE,
                    owner,
                    reference,
                    Phrases.of(owner) + " refers to nothing as its '" + reference.getName() + "'; name a declared "
                            + reference
                                    .getEReferenceType()
                                    .getName()
                                    .replace("Power", "")
                                    .replace("Set", " set")
                                    .toLowerCase(Locale.ROOT));
        }
        return false;
    }

    /** As {@link #require}, for a reference that may be left out. */
    static boolean isSound(EObject owner, EReference reference, @Nullable EObject target, Findings findings) {
        return target == null || require(owner, reference, target, findings);
    }

    /** As {@link #require}, for a reference from within an element to another of the same system. */
    static boolean requireLocal(
            Element element, EObject owner, EReference reference, @Nullable Element target, Findings findings) {
        if (!require(owner, reference, target, findings) || target == null) {
            return false;
        }
        if (target.eContainer() != element.eContainer()) {
            findings.add(
                    Rule.FOREIGN_REFERENCE,
                    owner,
                    reference,
                    Phrases.of(owner) + (target instanceof Bus ? " is connected to " : " names ") + Phrases.of(target)
                            + ", which is not part of " + Phrases.of(element.eContainer())
                            + "; name one of that system's own");
        }
        return target.eContainer() == element.eContainer();
    }

    /** A reader reports each name that it cannot resolve, and leaves a proxy in its place. */
    static boolean wasRead(EObject object) {
        return EcoreUtil.getRootContainer(object).eAdapters().stream().anyMatch(Locator.class::isInstance);
    }
}
