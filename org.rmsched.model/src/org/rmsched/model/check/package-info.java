/** Whether a shop is whole and within the limits, wherever it came from. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rmsched.model.check;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
