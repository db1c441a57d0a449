/** When the day goes wrong: repairing a plan, what that changes, and promising a date. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.planning.replan;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
