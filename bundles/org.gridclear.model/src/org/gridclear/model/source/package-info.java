/** Where a model came from, and what is found wrong with it. */
@NonNullByDefault
package org.gridclear.model.source;

import org.eclipse.jdt.annotation.NonNullByDefault;
