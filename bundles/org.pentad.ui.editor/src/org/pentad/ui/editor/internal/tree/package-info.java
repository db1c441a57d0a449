/** The editor's tree over the whole model. */
@NonNullByDefault(RETURN_TYPE)
package org.pentad.ui.editor.internal.tree;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
