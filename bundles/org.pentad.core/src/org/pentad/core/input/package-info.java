/** What is wrong with an input, and where. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.core.input;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
