/** Getting started: the New wizard, and the examples that the plug-in carries. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.rmsched.dsl.ui.wizard;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
