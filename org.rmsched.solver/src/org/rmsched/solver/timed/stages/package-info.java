/**
 * Bounds that know precedence. Each takes some machines and the jobs that are confined to them as a
 * shop of its own, with the work before and after each job as its head and its tail.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rmsched.solver.timed.stages;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
