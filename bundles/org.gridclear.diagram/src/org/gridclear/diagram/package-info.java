/** Single-line diagrams as scenes that any toolkit can draw, with their automatic layout and their form as SVG. */
@NonNullByDefault
package org.gridclear.diagram;

import org.eclipse.jdt.annotation.NonNullByDefault;
