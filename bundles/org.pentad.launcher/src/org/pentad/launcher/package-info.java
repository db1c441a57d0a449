/** Starts Equinox, for the workbench or for a command. It runs on the plain class path, before there are bundles. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.launcher;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
