/** The time that a run spans, and series over it. Times are minutes since the start of 1970 in UTC. */
@NonNullByDefault
package org.gridclear.model.time;

import org.eclipse.jdt.annotation.NonNullByDefault;
