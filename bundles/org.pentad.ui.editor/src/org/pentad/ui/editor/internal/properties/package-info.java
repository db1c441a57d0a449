/** The Properties view, and the Problems view that leads to it. */
@NonNullByDefault(RETURN_TYPE)
package org.pentad.ui.editor.internal.properties;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
