/** The form in which models, results and messages travel between the processes of one build. None of it is stored. */
@NonNullByDefault
package org.gridclear.api.remote;

import org.eclipse.jdt.annotation.NonNullByDefault;
