package org.hornbench.ui.internal;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.hornbench.ui.kit.Settings;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Theme;

/** Gives the window its light or dark theme. */
public final class Appearance {
    /** GTK has taken up the theme by then. */
    private static final int SETTLE_MILLIS = 300;

    private Appearance() {}

    public static void applyTheme(Display display, Settings settings) {
        String theme = settings.get(Settings.THEME);
        display.setDarkThemePreferred(theme.isEmpty() ? Display.isSystemDarkTheme() : theme.equals("dark"));
    }

    /** Follows the system's settings and the user's, for as long as the shell lives. */
    static void follow(Shell shell, Site site) {
        Display display = shell.getDisplay();
        display.addListener(SWT.Settings, event -> display.asyncExec(() -> site.fire(Site.Change.APPEARANCE)));
        // A hidden perspective waits in a shell of its own.
        site.on(
                Site.Change.APPEARANCE,
                shell,
                () -> Stream.of(display.getShells()).forEach(Appearance::recolour));
        display.timerExec(SETTLE_MILLIS, () -> site.fire(Site.Change.APPEARANCE));
    }

    // Tabs draw themselves, and keep the colours that they were made with.
    private static void recolour(Control control) {
        if (control instanceof CTabFolder tabs) {
            Display display = tabs.getDisplay();
            tabs.setBackground(display.getSystemColor(SWT.COLOR_WIDGET_BACKGROUND));
            tabs.setForeground(Theme.of(tabs).ink());
            tabs.setSelectionBackground(Theme.of(tabs).paper());
            tabs.setSelectionForeground(Theme.of(tabs).ink());
        }
        if (control instanceof Composite parent) {
            Arrays.stream(parent.getChildren()).forEach(Appearance::recolour);
        }
    }
}
