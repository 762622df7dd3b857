/** Fits models to history, draws scenarios from them, and reduces their number. */
@NonNullByDefault
package org.gridclear.scenarios;

import org.eclipse.jdt.annotation.NonNullByDefault;
