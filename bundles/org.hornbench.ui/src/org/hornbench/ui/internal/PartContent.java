package org.hornbench.ui.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.Widgets;

/** What the parts of editors and views share: a plug-in's widgets, and their focus. */
final class PartContent {
    private static final int FOCUS_MILLIS = 150;

    private PartContent() {}

    /** Lets a plug-in build its widgets in a panel. If it fails, they are taken away and the reason is returned. */
    static Optional<String> build(Composite panel, Consumer<Composite> builder) {
        Composite content = Widgets.fill(new Composite(panel, SWT.NONE));
        content.setLayout(new FillLayout());
        try {
            builder.accept(content);
            return Optional.empty();
        } catch (RuntimeException | Error e) {
            content.dispose();
            return Optional.of(String.valueOf(Background.inWords(e).getMessage()));
        }
    }

    static void explain(Composite panel, String problem) {
        Widgets.say(Widgets.heading(Widgets.wide(Widgets.panel(panel, 1, 8)), ""), problem, true);
    }

    static void focus(Composite panel, BooleanSupplier stillActive) {
        takeFocus(panel);
        // GTK takes the focus from a control that has no size yet, and without a focus the window has no keys.
        panel.getDisplay().timerExec(FOCUS_MILLIS, () -> {
            if (!panel.isDisposed() && stillActive.getAsBoolean()) {
                takeFocus(panel);
            }
        });
    }

    private static void takeFocus(Composite panel) {
        if (panel.isVisible() && !isWithin(panel.getDisplay().getFocusControl(), panel)) {
            first(panel, org.eclipse.swt.widgets.Text.class)
                    .or(() -> first(panel, StyledText.class))
                    .or(() -> first(panel, Button.class))
                    .orElse(panel)
                    .forceFocus();
        }
    }

    private static boolean isWithin(@Nullable Control control, Composite whole) {
        return control != null
                && (control == whole || control.getShell() != whole.getShell() || isWithin(control.getParent(), whole));
    }

    /** Finds the first control of a type that can take the focus. */
    private static Optional<Control> first(Control control, Class<? extends Control> type) {
        if (!control.getVisible() || !control.getEnabled()) {
            return Optional.empty();
        } else if (control instanceof Composite parent && !type.isInstance(control)) {
            return Arrays.stream(parent.getChildren())
                    .flatMap(child -> first(child, type).stream())
                    .findFirst();
        }
        return Optional.of(control).filter(type::isInstance);
    }
}
