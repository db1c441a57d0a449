/** What the import, export and print wizards share. */
@NonNullByDefault(RETURN_TYPE)
package org.pentad.ui.transfer.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
