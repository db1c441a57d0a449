/** The experiment of the paper on the five factors algorithm: its instances, its nine rows, and what they measure. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.experiment;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
