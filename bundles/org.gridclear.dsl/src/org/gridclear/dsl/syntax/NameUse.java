package org.gridclear.dsl.syntax;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.gridclear.model.source.Position;

/**
 * A reference as it was written, not yet linked.
 *
 * @param wordBefore the token before the name
 */
public record NameUse(EObject owner, EReference reference, String name, Position position, String wordBefore) {
    /** The class of what it must name. */
    public EClass kind() {
        return reference.getEReferenceType();
    }
}
