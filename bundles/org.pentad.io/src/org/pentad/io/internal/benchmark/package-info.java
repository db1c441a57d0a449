/** The FJSP and JSP text formats of public instances. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.io.internal.benchmark;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
