/** Work lists to hand out: what one machine or crew does on one day or in one shift. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rmsched.report.lists;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
