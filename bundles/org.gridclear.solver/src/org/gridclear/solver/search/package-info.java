/** Quick ways to a bound and to a good solution of a linear program with whole numbers. */
@NonNullByDefault
package org.gridclear.solver.search;

import org.eclipse.jdt.annotation.NonNullByDefault;
