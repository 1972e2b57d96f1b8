/** What the other packages of the workbench build on. It knows none of them. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rmsched.dsl.ui.support;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
