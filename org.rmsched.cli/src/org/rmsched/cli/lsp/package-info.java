/**
 * The language server: a thin adapter between LSP and the services that the Eclipse editor uses.
 */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.rmsched.cli.lsp;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
