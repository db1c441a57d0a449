/** The commands {@code generate} and {@code experiment}. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.experiment.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
