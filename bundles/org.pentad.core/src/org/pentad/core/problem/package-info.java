/** The immutable scheduling problem. Machines, tasks, steps and options are numbered from 0. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.core.problem;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
