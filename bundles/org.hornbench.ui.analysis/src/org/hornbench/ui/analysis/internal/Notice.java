package org.hornbench.ui.analysis.internal;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hornbench.ui.kit.Icons;
import org.hornbench.ui.kit.Theme;
import org.hornbench.ui.kit.Widgets;

/** A tinted strip with an error or a warning, and the buttons that deal with it. */
final class Notice {
    private static final int LONGEST = 420;

    private final Composite strip;
    private List<Object> shown = List.of();

    record Action(String label, Runnable work) {}

    Notice(Composite parent) {
        strip = Widgets.wide(Widgets.panel(parent, 3, 4));
        ((GridLayout) strip.getLayout()).marginWidth = 8;
        Widgets.reveal(strip, false);
    }

    /** Puts the strip above all else, for when there is little else, or back below. */
    void lead(boolean first) {
        if (first) {
            strip.moveAbove(null);
        } else {
            strip.moveBelow(null);
        }
        strip.requestLayout();
    }

    void hide() {
        shown = List.of();
        Widgets.reveal(strip, false);
    }

    void show(boolean error, String text, List<Action> actions) {
        Theme theme = Theme.of(strip);
        List<Object> wanted =
                List.of(error, text, actions.stream().map(Action::label).toList(), theme);
        if (wanted.equals(shown)) {
            return;
        }
        shown = wanted;
        Looks.empty(strip);
        ((GridLayout) strip.getLayout()).numColumns = 2 + actions.size();
        Color ground = theme.tint(error ? theme.bad() : theme.warning());
        strip.setBackground(ground);
        new Label(strip, SWT.NONE).setImage(Icons.get(error ? "error" : "warning"));
        Label words =
                Widgets.wide(Widgets.label(strip, text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text));
        words.setForeground(theme.ink());
        Arrays.stream(strip.getChildren()).forEach(child -> child.setBackground(ground));
        actions.forEach(action -> Widgets.button(
                strip,
                Widgets.plain(action.label),
                () -> strip.getDisplay().asyncExec(() -> {
                    if (!strip.isDisposed()) {
                        Widgets.attempt(strip, action.work);
                    }
                })));
        Widgets.reveal(strip, true);
        words.requestLayout();
    }
}
