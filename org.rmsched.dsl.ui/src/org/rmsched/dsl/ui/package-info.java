/** The plug-in's life, its icons, and the stand-alone workbench's perspective. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.rmsched.dsl.ui;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
