/** Serves the editor services by the Language Server Protocol. */
@NonNullByDefault
package org.gridclear.dsl.ide.lsp;

import org.eclipse.jdt.annotation.NonNullByDefault;
