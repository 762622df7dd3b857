/** Reads, prints and formats .market files. */
@NonNullByDefault
package org.gridclear.dsl;

import org.eclipse.jdt.annotation.NonNullByDefault;
