/** Which object a name stands for, and what to say when there is none. */
@NonNullByDefault
package org.gridclear.dsl.scoping;

import org.eclipse.jdt.annotation.NonNullByDefault;
