/** Finds which table a sheet holds, its header and the meaning of its columns. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.io.internal.layout;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
