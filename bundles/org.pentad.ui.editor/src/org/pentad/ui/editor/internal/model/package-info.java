/** What the editor does to a shop, without widgets: naming, reading typed values, adding, moving, copying and deleting. */
@NonNullByDefault(RETURN_TYPE)
package org.pentad.ui.editor.internal.model;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
