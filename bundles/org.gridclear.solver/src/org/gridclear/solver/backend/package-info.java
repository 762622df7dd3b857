/** The solvers inside OR-Tools, each behind the same small interface. */
@NonNullByDefault
package org.gridclear.solver.backend;

import org.eclipse.jdt.annotation.NonNullByDefault;
