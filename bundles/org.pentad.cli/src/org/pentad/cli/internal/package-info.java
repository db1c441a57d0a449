/** Finds the command that is asked for, runs it, and turns its failures into messages. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.cli.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
