/** The decisions of a scheduler that places one step at a time, kept in bounded memory. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.analysis.decisions;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
