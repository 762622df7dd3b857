/** The text of one file: its tokens, the objects they stand for, its syntax errors and its layout. */
@NonNullByDefault
package org.gridclear.dsl.syntax;

import org.eclipse.jdt.annotation.NonNullByDefault;
