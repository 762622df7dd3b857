/** Runs studies: clears their stages in turn, settles them, and has the auditor check the result. */
@NonNullByDefault
package org.gridclear.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
