/** The import wizard: preview, column mapping and errors in place. */
@NonNullByDefault(RETURN_TYPE)
package org.pentad.ui.transfer.internal.importing;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
