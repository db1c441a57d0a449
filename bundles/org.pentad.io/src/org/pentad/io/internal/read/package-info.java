/** Builds a shop from laid-out tables, and collects all that is wrong with them. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.io.internal.read;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
