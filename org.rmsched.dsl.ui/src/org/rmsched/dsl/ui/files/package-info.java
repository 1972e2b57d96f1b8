/** Models as files, inside and outside the workspace: finding, opening and checking them. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.rmsched.dsl.ui.files;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
