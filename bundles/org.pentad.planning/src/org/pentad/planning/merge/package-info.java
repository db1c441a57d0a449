/** Bringing a newer version of a shop into the open one. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.planning.merge;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
