/**
 * Solving in a child JVM, so that a native crash or a lack of memory cannot harm the program that
 * asked.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rmsched.api.worker;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
