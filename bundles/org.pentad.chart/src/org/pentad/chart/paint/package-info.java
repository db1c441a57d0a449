/** Paints a frame on any surface, with work that depends on its pixels and not on the size of the plan. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.chart.paint;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
