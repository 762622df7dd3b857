/** Auditor. */
@NonNullByDefault
package org.gridclear.audit;

import org.eclipse.jdt.annotation.NonNullByDefault;
