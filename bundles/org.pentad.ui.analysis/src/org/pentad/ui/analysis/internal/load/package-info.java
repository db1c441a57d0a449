/** The Load view: machine use, and load against capacity. */
@NonNullByDefault(RETURN_TYPE)
package org.pentad.ui.analysis.internal.load;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
