/** The Gantt chart, laid out once and with no toolkit. SVG and SWT only paint it. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rmsched.report.gantt;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
