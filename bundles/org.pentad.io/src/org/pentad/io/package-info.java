/** Reads and writes shops: workbooks, CSV tables, benchmark files and models. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.io;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
