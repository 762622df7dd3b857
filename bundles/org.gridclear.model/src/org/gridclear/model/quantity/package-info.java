/** Units, and the values of expressions. */
@NonNullByDefault
package org.gridclear.model.quantity;

import org.eclipse.jdt.annotation.NonNullByDefault;
