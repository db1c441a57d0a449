/** Messages, known words and the comparison of what people type. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.io.internal.text;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
