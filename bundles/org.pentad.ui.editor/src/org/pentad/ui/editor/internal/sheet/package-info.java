/** The editor's spreadsheet pages for tasks, steps and machines. */
@NonNullByDefault(RETURN_TYPE)
package org.pentad.ui.editor.internal.sheet;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
