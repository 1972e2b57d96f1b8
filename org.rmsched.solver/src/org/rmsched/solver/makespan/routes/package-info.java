/**
 * Set partitioning over routes, a route being one machine's jobs in order: bounds and proofs where
 * machines have few jobs each.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rmsched.solver.makespan.routes;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
