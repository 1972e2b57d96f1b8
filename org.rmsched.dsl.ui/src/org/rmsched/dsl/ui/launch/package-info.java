/** Run As: launch configurations, and the sessions that they start. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.rmsched.dsl.ui.launch;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
