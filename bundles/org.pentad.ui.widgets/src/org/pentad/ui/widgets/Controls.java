package org.pentad.ui.widgets;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.pentad.ui.Theme;

/** Small controls as the views make them, for a parent with a {@code GridLayout}. */
public final class Controls {
    private Controls() {}

    /** A composite without margins that fills its column. */
    public static Composite group(Composite parent, int columns) {
        Composite group = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(group);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(group);
        return group;
    }

    /** A label in front of a field. */
    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        setText(label, text);
        return label;
    }

    /** A section's title. */
    public static Label heading(Composite parent, String text) {
        Label heading = label(parent, text);
        heading.setFont(Lettering.font(true));
        return heading;
    }

    /** Text of less importance, which wraps and takes the rest of its row. */
    public static Label hint(Composite parent, String text) {
        Label hint = new Label(parent, SWT.WRAP);
        setText(hint, text);
        Theme.keepOwnColors(hint);
        hint.setForeground(Theme.MUTED.color());
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(hint);
        return hint;
    }

    /** A button of a style such as {@code SWT.PUSH} or {@code SWT.CHECK}. */
    public static Button button(Composite parent, int style, String text, Runnable pressed) {
        Button button = new Button(parent, style);
        button.setText(text);
        if (style == SWT.CHECK && SWT.getPlatform().equals("gtk")) {
            // On GTK the background that a style sheet gives a box hides its tick.
            Theme.keepOwnColors(button);
        }
        button.addListener(SWT.Selection, event -> pressed.run());
        return button;
    }

    /** A tool that shows only its icon. */
    public static ToolItem tool(ToolBar bar, Image icon, String tip, Runnable pressed) {
        ToolItem tool = new ToolItem(bar, SWT.PUSH);
        tool.setImage(icon);
        tool.setToolTipText(tip);
        tool.addListener(SWT.Selection, event -> pressed.run());
        return tool;
    }

    /** Gives a label a text that may be a user's, and so has no mnemonic. */
    public static void setText(Label label, String text) {
        String escaped = LegacyActionTools.escapeMnemonics(text);
        if (!escaped.equals(label.getText())) {
            label.setText(escaped);
            label.requestLayout();
        }
    }

    /** Gives a control such a tooltip, or none if it is empty. */
    public static void setTip(Control control, String tip) {
        control.setToolTipText(tip.isEmpty() ? null : LegacyActionTools.escapeMnemonics(tip));
    }

    /** Shows a control, or takes it out of its layout. */
    public static void show(Control control, boolean shown) {
        if (control.getLayoutData() == null) {
            control.setLayoutData(new GridData());
        }
        if (control.getVisible() != shown) {
            ((GridData) control.getLayoutData()).exclude = !shown;
            control.setVisible(shown);
            control.requestLayout();
        }
    }
}
