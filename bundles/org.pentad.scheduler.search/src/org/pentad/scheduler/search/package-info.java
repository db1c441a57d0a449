/** The default scheduler, which improves a schedule on all cores until it is stopped. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.scheduler.search;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
