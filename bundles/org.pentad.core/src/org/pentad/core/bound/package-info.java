/** Lower bounds on the objectives. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.core.bound;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
