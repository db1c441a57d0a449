/** What the model implies: the order of steps, the machines behind a group, the time scale. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.model.query;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
