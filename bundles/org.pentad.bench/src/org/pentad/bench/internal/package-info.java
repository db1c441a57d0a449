/** Runs files, schedulers and seeds against a table of best known values. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.bench.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
