/** The entry point for Java programs: read a {@link org.gridclear.api.Model}, and give it to a {@link org.gridclear.api.Runner}. */
@NonNullByDefault
package org.gridclear.api;

import org.eclipse.jdt.annotation.NonNullByDefault;
