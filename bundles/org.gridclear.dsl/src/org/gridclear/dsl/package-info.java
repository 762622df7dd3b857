/** Language. */
@NonNullByDefault
package org.gridclear.dsl;

import org.eclipse.jdt.annotation.NonNullByDefault;
