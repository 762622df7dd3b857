/** Reads MATPOWER case files. */
@NonNullByDefault
package org.gridclear.io.matpower;

import org.eclipse.jdt.annotation.NonNullByDefault;
