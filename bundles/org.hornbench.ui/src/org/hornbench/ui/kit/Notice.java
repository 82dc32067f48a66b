package org.hornbench.ui.kit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** A tinted strip with an error, a warning or good news, and the buttons that deal with it. */
public final class Notice {
    private static final int LONGEST = 420;

    private final Composite strip;
    private List<Object> shown = List.of();

    /** What a notice tells of. */
    public enum Tone {
        GOOD,
        WARNING,
        ERROR
    }

    /** A button of the strip. */
    public record Action(String label, Runnable work) {}

    public Notice(Composite parent) {
        strip = Widgets.wide(Widgets.panel(parent, 3, 4));
        ((GridLayout) strip.getLayout()).marginWidth = 8;
        Widgets.reveal(strip, false);
    }

    /** Puts the strip above all else, for when there is little else, or back below. */
    public void lead(boolean first) {
        if (first) {
            strip.moveAbove(null);
        } else {
            strip.moveBelow(null);
        }
        strip.requestLayout();
    }

    public void hide() {
        shown = List.of();
        Widgets.reveal(strip, false);
    }

    /** Shows some words, or hides the strip if there are none. */
    public void show(Tone tone, String text) {
        if (text.isEmpty()) {
            hide();
        } else {
            show(tone, text, List.of());
        }
    }

    public void show(Tone tone, String text, List<Action> actions) {
        Theme theme = Theme.of(strip);
        List<Object> wanted =
                List.of(tone, text, actions.stream().map(Action::label).toList(), theme);
        if (wanted.equals(shown)) {
            return;
        }
        shown = wanted;
        Arrays.stream(strip.getChildren()).forEach(Control::dispose);
        ((GridLayout) strip.getLayout()).numColumns = 2 + actions.size();
        Color ground = theme.tint(
                switch (tone) {
                    case GOOD -> theme.good();
                    case WARNING -> theme.warning();
                    case ERROR -> theme.bad();
                });
        strip.setBackground(ground);
        new Label(strip, SWT.NONE).setImage(Icons.get(tone.name().toLowerCase(Locale.ROOT)));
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
