/** The FFA view: a scheduler's decisions, one by one. */
@NonNullByDefault(RETURN_TYPE)
package org.pentad.ui.analysis.internal.ffa;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
