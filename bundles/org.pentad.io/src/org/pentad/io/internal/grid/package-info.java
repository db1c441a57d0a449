/** Turns the bytes of text files and workbooks into grids. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.io.internal.grid;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
