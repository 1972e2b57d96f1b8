/** What goes with the generated shop model: exact times, goals, and the declared properties. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rmsched.model;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
