/** Reads a spreadsheet's columns as a shop's names, numbers, dates and tables. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rmsched.dsl.columns;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
