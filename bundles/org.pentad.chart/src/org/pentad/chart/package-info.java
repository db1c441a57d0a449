/** The rows, time axis and colours of a Gantt chart, for the screen and for reports. It knows no widget toolkit. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.chart;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
