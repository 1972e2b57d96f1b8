/** Says why an order ends when it does. Start at {@link Chain}. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rmsched.report.explain;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
