package org.hornbench.ui.internal.views;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.Widgets;

/** A view's content, or a sentence in its place while it is empty. */
final class Placeholder {
    private final Composite panel;
    private final Composite note;

    Placeholder(Composite parent, String sentence) {
        panel = Widgets.panel(parent, 1, 0);
        note = Widgets.panel(panel, 1, 8);
        Label label = Widgets.wide(Widgets.label(note, sentence));
        Widgets.themed(label, theme -> label.setForeground(theme.faint()));
        Help.topic(panel, "workbench.md#views");
    }

    /** Returns the parent of the content. */
    Composite panel() {
        return panel;
    }

    void show(Control content, boolean filled) {
        Widgets.reveal(note, !filled);
        Widgets.reveal(content, filled);
    }
}
