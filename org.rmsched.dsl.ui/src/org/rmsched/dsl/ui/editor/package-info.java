/** The model editor: thin adapters between Eclipse's text framework and the language services. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.rmsched.dsl.ui.editor;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
