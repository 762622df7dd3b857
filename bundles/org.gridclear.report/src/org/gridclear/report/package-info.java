/** Reports. */
@NonNullByDefault
package org.gridclear.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
