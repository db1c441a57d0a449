/** What an interactive chart shows, where each thing lies on the screen, and what is under the pointer. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.chart.scene;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
