/** The results of an experiment as tables, charts and files. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.experiment.report;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
