/** The Scheduling view, and the commands that run and stop a scheduler. */
@NonNullByDefault(RETURN_TYPE)
package org.pentad.ui.scheduling.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
