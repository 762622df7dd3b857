/** Reads time series from tables of delimited text, and mends them only by the rules that the user names. */
@NonNullByDefault
package org.gridclear.io.series;

import org.eclipse.jdt.annotation.NonNullByDefault;
