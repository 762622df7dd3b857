/** Runs Gridclear's units of work on Apache Spark. It uses Spark's Java API alone, and so no version of Scala. */
@NonNullByDefault
package org.gridclear.spark;

import org.eclipse.jdt.annotation.NonNullByDefault;
