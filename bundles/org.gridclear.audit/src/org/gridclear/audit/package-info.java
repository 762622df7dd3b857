/** Checks a solved run against its model, with no code in common with what produced the run. */
@NonNullByDefault
package org.gridclear.audit;

import org.eclipse.jdt.annotation.NonNullByDefault;
