/** Drives the real workbench from tests, which run off the UI thread. */
@NonNullByDefault(RETURN_TYPE)
package org.pentad.ui.harness;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
