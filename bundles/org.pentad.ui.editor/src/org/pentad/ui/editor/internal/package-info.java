/** The shop's editor. */
@NonNullByDefault(RETURN_TYPE)
package org.pentad.ui.editor.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
