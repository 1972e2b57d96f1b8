/** The command line: thin commands over the language and the solver. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rmsched.cli;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
