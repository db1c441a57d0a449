/** Runs a scheduler safely, and lets only verified schedules out. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.core.solver;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
