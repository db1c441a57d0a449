/** The command line, and what a bundle needs to add a command to it. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.cli;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
