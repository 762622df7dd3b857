/** What all importers share: findings, places, numbers as expressions, and the frame of an imported model. */
@NonNullByDefault
package org.gridclear.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
