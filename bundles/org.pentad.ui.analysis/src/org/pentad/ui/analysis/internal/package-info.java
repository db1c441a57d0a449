/** What the analysis views share. */
@NonNullByDefault(RETURN_TYPE)
package org.pentad.ui.analysis.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
