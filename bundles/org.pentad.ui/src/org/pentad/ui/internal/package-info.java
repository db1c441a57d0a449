/** What the workbench keeps between runs. */
@NonNullByDefault(RETURN_TYPE)
package org.pentad.ui.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
