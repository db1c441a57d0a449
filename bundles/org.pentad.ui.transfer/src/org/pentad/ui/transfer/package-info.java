/** The import wizard, for others that need a shop from a file. */
@NonNullByDefault(RETURN_TYPE)
package org.pentad.ui.transfer;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
