/** What other views can ask of the Scheduling view. */
@NonNullByDefault(RETURN_TYPE)
package org.pentad.ui.scheduling;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
