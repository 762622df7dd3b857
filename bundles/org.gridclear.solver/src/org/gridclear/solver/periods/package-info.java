/** Commitment of a few units over many periods, by dynamic programming. */
@NonNullByDefault
package org.gridclear.solver.periods;

import org.eclipse.jdt.annotation.NonNullByDefault;
