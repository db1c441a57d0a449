/** The Compare view: named schedules side by side. */
@NonNullByDefault(RETURN_TYPE)
package org.pentad.ui.analysis.internal.compare;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
