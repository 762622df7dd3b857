/** The command line. */
@NonNullByDefault
package org.gridclear.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
