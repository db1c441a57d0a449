/** The editor's page for a calendar's week of shifts. */
@NonNullByDefault(RETURN_TYPE)
package org.pentad.ui.editor.internal.shifts;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
