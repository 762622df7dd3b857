/** Imports folders of CSV tables in the layout of RTS-GMLC, which Prescient also reads. */
@NonNullByDefault
package org.gridclear.io.rts;

import org.eclipse.jdt.annotation.NonNullByDefault;
