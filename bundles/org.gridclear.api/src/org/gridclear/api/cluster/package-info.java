/**
 * What lies between Gridclear and a cluster's own software. The two have different class loaders, so that their
 * libraries cannot clash, and share this package alone. It may use nothing but the JDK.
 */
@NonNullByDefault
package org.gridclear.api.cluster;

import org.eclipse.jdt.annotation.NonNullByDefault;
