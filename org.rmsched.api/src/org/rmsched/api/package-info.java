/**
 * The Java API: load or build a {@link org.rmsched.api.Model}, solve it with {@link
 * org.rmsched.api.Options}, and read the {@link org.rmsched.api.Plan}. Programs that use this
 * package keep working in every later release; all other packages are internal. It needs no
 * Eclipse, and but for the builder its types are immutable and safe to share among threads.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rmsched.api;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
