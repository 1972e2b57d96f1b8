/** The Schedule and Comparison views. They paint the shapes that the solver's charts lay out. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.rmsched.dsl.ui.views;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
