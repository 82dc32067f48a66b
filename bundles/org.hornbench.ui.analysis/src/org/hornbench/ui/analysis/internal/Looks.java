package org.hornbench.ui.analysis.internal;

import java.util.Arrays;
import java.util.function.Function;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.hornbench.ui.kit.Icons;
import org.hornbench.ui.kit.Theme;
import org.hornbench.ui.kit.Widgets;

/** Small pieces that the pages of this perspective share. */
final class Looks {
    private Looks() {}

    /** Colours a control now, and again when the theme changes. */
    static <C extends Control> C coloured(C control, Function<Theme, Color> colour) {
        Widgets.themed(control, theme -> control.setForeground(colour.apply(theme)));
        return control;
    }

    /** Returns a wrapping line of explanation. */
    static Label remark(Composite parent, String text) {
        return coloured(Widgets.wide(Widgets.label(parent, text)), Theme::faint);
    }

    /** Sets a label's text, and hides the label while that is empty. */
    static void tell(Label label, String text) {
        if (!label.getText().equals(Widgets.plain(text))) {
            label.setText(Widgets.plain(text));
            label.requestLayout();
        }
        Widgets.reveal(label, !text.isEmpty());
    }

    /** Makes a label bold, and larger by so many points. */
    static Label large(Label label, int points) {
        Font font = FontDescriptor.createFrom(JFaceResources.getDefaultFont())
                .increaseHeight(points)
                .setStyle(SWT.BOLD)
                .createFont(label.getDisplay());
        label.setFont(font);
        label.addDisposeListener(event -> font.dispose());
        return label;
    }

    /** Adds a heading, and returns the bar of tools at its right. */
    static ToolBar section(Composite parent, String title) {
        Composite bar = Widgets.bar(parent, 2);
        Widgets.heading(bar, title);
        return new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
    }

    /** Adds a tool that shows an icon, or its name if no icon is given. The name is its id too. */
    static ToolItem tool(ToolBar bar, String name, String icon, Runnable action) {
        var item = new ToolItem(bar, SWT.PUSH);
        if (icon.isEmpty()) {
            item.setText(name.startsWith("Add") ? "Add…" : name);
        } else {
            item.setImage(Icons.get(icon));
        }
        item.setToolTipText(Widgets.plain(name));
        item.setData(name);
        item.addListener(
                SWT.Selection,
                event -> bar.getDisplay()
                        .asyncExec(
                                () -> { // the action may dispose the tool
                                    if (!bar.isDisposed()) {
                                        Widgets.attempt(bar.getShell(), action);
                                    }
                                }));
        return item;
    }

    /** Returns a panel whose controls run on in rows. */
    static Composite flow(Composite parent) {
        Composite panel = Widgets.wide(new Composite(parent, SWT.NONE));
        var layout = new RowLayout();
        layout.center = true;
        layout.spacing = 8;
        layout.marginLeft = 0;
        layout.marginTop = 0;
        layout.marginBottom = 0;
        panel.setLayout(layout);
        return panel;
    }

    static void empty(Composite parent) {
        Arrays.stream(parent.getChildren()).forEach(Control::dispose);
    }
}
