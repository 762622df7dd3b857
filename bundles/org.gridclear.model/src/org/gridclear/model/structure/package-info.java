/** What follows from a model's references: visible files, complete designs, the runs of a study. */
@NonNullByDefault
package org.gridclear.model.structure;

import org.eclipse.jdt.annotation.NonNullByDefault;
