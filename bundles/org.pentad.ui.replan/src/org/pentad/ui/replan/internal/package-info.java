/** Replanning in the workbench: progress, news, the proposal with its impact, promises and explanations. */
@NonNullByDefault(RETURN_TYPE)
package org.pentad.ui.replan.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
