package org.hornbench.ui.internal.commands;

import jakarta.inject.Named;
import java.util.Objects;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.hornbench.ui.internal.MainWindow;
import org.hornbench.ui.internal.help.HelpWindow;
import org.hornbench.ui.kit.Help;

/** Opens the manual: at a given page, or else at that of the control which has the focus or of the page in front. */
public final class HelpHandler {
    @Execute
    void execute(
            MainWindow window,
            Display display,
            @org.eclipse.e4.core.di.annotations.Optional @Named("org.hornbench.ui.help.topic") @Nullable String given) {
        Shell active = display.getActiveShell();
        // A modal dialog keeps the keys from every window but its own children.
        boolean modal = active != null && (active.getStyle() & (SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL)) != 0;
        String topic = given != null
                ? given
                : Help.topicOf(display.getFocusControl())
                        .or(() -> modal
                                ? Help.topicWithin(Objects.requireNonNull(active))
                                : window.centrePart()
                                        .map(MPart::getWidget)
                                        .map(Control.class::cast)
                                        .flatMap(Help::topicWithin))
                        .orElse("workbench.md");
        HelpWindow.show(modal ? Objects.requireNonNull(active) : window.shell(), topic);
    }
}
