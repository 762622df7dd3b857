/** Writes a program for other solvers, and for people. */
@NonNullByDefault
package org.gridclear.program.format;

import org.eclipse.jdt.annotation.NonNullByDefault;
