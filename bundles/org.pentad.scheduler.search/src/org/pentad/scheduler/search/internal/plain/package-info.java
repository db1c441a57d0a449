/** The engine for the makespan of plain flexible job shops: tabu search on heads and tails. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.scheduler.search.internal.plain;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
