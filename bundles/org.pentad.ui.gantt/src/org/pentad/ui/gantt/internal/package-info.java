/** The Gantt view: a canvas, its mouse and keyboard input, and the commands behind dragging and pinning. */
@NonNullByDefault(RETURN_TYPE)
package org.pentad.ui.gantt.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
