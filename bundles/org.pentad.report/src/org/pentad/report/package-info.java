/** Plans as files to hand out, and the lists and figures that go into them. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.report;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
