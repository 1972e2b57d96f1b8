/** The one way in to loading, solving and verifying. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rmsched.api.engine;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
