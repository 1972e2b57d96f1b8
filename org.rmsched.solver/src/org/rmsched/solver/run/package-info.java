/** What a method is, and what it is given: limits, budgets and the run's shared state. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.rmsched.solver.run;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
