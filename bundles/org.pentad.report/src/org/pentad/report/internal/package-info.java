/** The tables that the reports share, and the plain formats. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.report.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
