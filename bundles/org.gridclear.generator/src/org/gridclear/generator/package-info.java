/** Generator. */
@NonNullByDefault
package org.gridclear.generator;

import org.eclipse.jdt.annotation.NonNullByDefault;
