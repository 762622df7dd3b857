/** Figures of results, and their stored form. */
@NonNullByDefault
package org.gridclear.model.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
