/** What the planner's views and wizards share: a read-only grid, notices and background refresh. */
@NonNullByDefault(RETURN_TYPE)
package org.pentad.ui.widgets;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
