/** What all parts of the workbench share: the open shops with their plans and selections, and a common look. */
@NonNullByDefault(RETURN_TYPE)
package org.pentad.ui;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
