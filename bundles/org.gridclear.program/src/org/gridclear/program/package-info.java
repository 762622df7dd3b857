/** A solver model whose every row and column traces to an element of a market model. */
@NonNullByDefault
package org.gridclear.program;

import org.eclipse.jdt.annotation.NonNullByDefault;
