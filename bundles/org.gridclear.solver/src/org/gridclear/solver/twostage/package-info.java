/** Solves programs whose scenarios are joined only by the decisions that hold in all of them. */
@NonNullByDefault
package org.gridclear.solver.twostage;

import org.eclipse.jdt.annotation.NonNullByDefault;
