/** The services of a text editor for .market files, as plain Java. */
@NonNullByDefault
package org.gridclear.dsl.ide;

import org.eclipse.jdt.annotation.NonNullByDefault;
