/** The printable report, which joins the tables and the charts. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rmsched.report.html;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
