/** Turns a stage of a market into a program. There is one class for each family of constraints. */
@NonNullByDefault
package org.gridclear.generator;

import org.eclipse.jdt.annotation.NonNullByDefault;
