/** The Routing view: a task's graph and the paper's matrices. */
@NonNullByDefault(RETURN_TYPE)
package org.pentad.ui.routing.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
