/** Ways to build a whole schedule under every rule, and the tables that they read. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.scheduler.search.internal.build;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
