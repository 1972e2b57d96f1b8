/** Sets the results of several models side by side. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rmsched.report.scenario;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
