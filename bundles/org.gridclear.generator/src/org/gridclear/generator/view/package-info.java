/** A compact, numbered view of the elements in service at one parameter point, in MW, hours, currency, tonnes and radians. */
@NonNullByDefault
package org.gridclear.generator.view;

import org.eclipse.jdt.annotation.NonNullByDefault;
