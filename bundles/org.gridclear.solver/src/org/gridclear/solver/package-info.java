/** Solver. */
@NonNullByDefault
package org.gridclear.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
