package org.gridclear.dsl.scoping;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.naming.QualifiedName;

/** Takes a name as one piece. Xtext would split names such as 1.5 and "St. Mary" at the point. */
@NonNullByDefault({})
public final class WholeNameConverter extends IQualifiedNameConverter.DefaultImpl {
    @Override
    public QualifiedName toQualifiedName(String name) {
        return QualifiedName.create(name);
    }
}
