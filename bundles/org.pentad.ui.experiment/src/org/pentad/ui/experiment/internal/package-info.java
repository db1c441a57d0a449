/** The paper's experiment in the workbench: a wizard that starts it, and a view of its results. */
@NonNullByDefault(RETURN_TYPE)
package org.pentad.ui.experiment.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
