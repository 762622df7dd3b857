/** Evaluates the small part of the MATLAB language that data files are written in. */
@NonNullByDefault
package org.gridclear.io.matlab;

import org.eclipse.jdt.annotation.NonNullByDefault;
