/**
 * The search for the makespan of hybrid flow shops: chains of steps that pass stages of identical
 * machines in one direction, without setups.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rmsched.solver.timed.flow;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
