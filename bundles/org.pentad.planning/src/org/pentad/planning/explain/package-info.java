/** Why a task ends when it does. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.planning.explain;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
