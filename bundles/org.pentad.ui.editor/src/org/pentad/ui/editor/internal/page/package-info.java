/** What the editor's pages have in common. */
@NonNullByDefault(RETURN_TYPE)
package org.pentad.ui.editor.internal.page;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
