/** The readers of a model's statements, which build its shop in one pass. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rmsched.dsl.resolve;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
