/**
 * {@code pentad install} and {@code uninstall}. The launcher starts p2 for these two only, yet every command line lists
 * them: so p2 is optional in the manifest, and the command classes do not refer to it.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.install.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
