/** The export wizard. */
@NonNullByDefault(RETURN_TYPE)
package org.pentad.ui.transfer.internal.exporting;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
