/** Programs without the columns that follow from others, such as flows and angles. */
@NonNullByDefault
package org.gridclear.solver.condense;

import org.eclipse.jdt.annotation.NonNullByDefault;
