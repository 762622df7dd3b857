/** Times the command from outside, and checks that its fast paths give the answers of the slow ones. */
@NonNullByDefault
package org.gridclear.benchmark;

import org.eclipse.jdt.annotation.NonNullByDefault;
