/** Engine. */
@NonNullByDefault
package org.gridclear.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
