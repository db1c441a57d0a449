/** The workbench's frame: its window, layout, menus and welcome page. */
@NonNullByDefault(RETURN_TYPE)
package org.pentad.app.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
