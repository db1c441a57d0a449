/** The routes of a task: its graph, their count and the paper's matrices. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.analysis.routing;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
