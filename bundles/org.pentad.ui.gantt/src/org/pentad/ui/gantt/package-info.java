/** The Gantt chart for other views: as a picture, and in the Gantt view. */
@NonNullByDefault(RETURN_TYPE)
package org.pentad.ui.gantt;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
