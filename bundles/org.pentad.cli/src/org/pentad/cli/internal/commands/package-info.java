/** The built-in commands: each parses its options, calls planning, and prints. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.cli.internal.commands;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
