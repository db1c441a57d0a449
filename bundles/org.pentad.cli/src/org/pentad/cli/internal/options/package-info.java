/** The groups of options that several commands share, with the work that they stand for. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.cli.internal.options;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
