/** Imports the unit commitment instances of PGLib-UC and UnitCommitment.jl, which are both written in JSON. */
@NonNullByDefault
package org.gridclear.io.json;

import org.eclipse.jdt.annotation.NonNullByDefault;
