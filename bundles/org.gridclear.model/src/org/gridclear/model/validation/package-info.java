/** The rules that a model must meet before it is cleared. */
@NonNullByDefault
package org.gridclear.model.validation;

import org.eclipse.jdt.annotation.NonNullByDefault;
