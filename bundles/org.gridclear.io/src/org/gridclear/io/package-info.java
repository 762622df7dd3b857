/** Importers. */
@NonNullByDefault
package org.gridclear.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
