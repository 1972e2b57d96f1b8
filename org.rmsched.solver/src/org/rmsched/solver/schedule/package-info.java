/** Schedules with their times, and the rules that judge them. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rmsched.solver.schedule;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
