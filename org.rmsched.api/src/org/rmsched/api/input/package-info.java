/** Reads models, benchmark files and schedules. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rmsched.api.input;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
