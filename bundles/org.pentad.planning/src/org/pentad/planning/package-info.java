/** What a planner does with a shop: solve, check and keep schedules. It joins the model and the core. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.planning;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
