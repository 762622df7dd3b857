/** Solves programs with OR-Tools. Every back end gives the same schedule and the same prices. */
@NonNullByDefault
package org.gridclear.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
