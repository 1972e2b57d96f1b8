/** Plans that a planner edits and keeps. No toolkit is needed for any of it. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rmsched.api.board;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
