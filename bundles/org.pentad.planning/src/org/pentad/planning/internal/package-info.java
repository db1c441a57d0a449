/** Retiming and repairing schedules, for the packages that edit, replan and explain. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.planning.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
