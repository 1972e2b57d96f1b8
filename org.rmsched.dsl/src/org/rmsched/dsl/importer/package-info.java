/**
 * Writes a model for a plant's spreadsheets: {@link org.rmsched.dsl.importer.Importer} tells what
 * each holds, and {@link org.rmsched.dsl.importer.ModelDraft} writes the text.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rmsched.dsl.importer;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
