/** Finds what keeps a shop from being scheduled, in a planner's words. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.model.validation;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
