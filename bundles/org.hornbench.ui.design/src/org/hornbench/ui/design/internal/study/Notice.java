package org.hornbench.ui.design.internal.study;

import java.util.List;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hornbench.ui.kit.Icons;
import org.hornbench.ui.kit.Theme;
import org.hornbench.ui.kit.Widgets;

/** A line with an icon on a tinted ground, which takes no room while it has nothing to say. */
public final class Notice {
    private final Composite panel;
    private final Label icon;
    private final Label text;

    /** What a notice tells of. */
    public enum Tone {
        GOOD,
        WARNING,
        ERROR
    }

    public Notice(Composite parent) {
        panel = Widgets.wide(Widgets.panel(parent, 2, 4));
        icon = new Label(panel, SWT.NONE);
        text = Widgets.wide(Widgets.label(panel, ""));
        Widgets.reveal(panel, false);
    }

    /** Shows some words, or hides the notice if there are none. */
    public void show(Tone tone, String words) {
        Theme theme = Theme.of(panel);
        Color ground = theme.tint(
                switch (tone) {
                    case GOOD -> theme.good();
                    case WARNING -> theme.warning();
                    case ERROR -> theme.bad();
                });
        List.of(panel, icon, text).forEach(control -> control.setBackground(ground));
        icon.setImage(Icons.get(tone.name().toLowerCase(Locale.ROOT)));
        icon.requestLayout();
        Widgets.say(text, words, false);
        text.setForeground(theme.ink());
        Widgets.reveal(panel, !words.isEmpty());
    }
}
