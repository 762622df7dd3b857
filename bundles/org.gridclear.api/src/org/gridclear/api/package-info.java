/** API. */
@NonNullByDefault
package org.gridclear.api;

import org.eclipse.jdt.annotation.NonNullByDefault;
