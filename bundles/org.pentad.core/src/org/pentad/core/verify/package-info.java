/** The independent verifier. It uses nothing from the timing package, so that the two check each other. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.core.verify;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
