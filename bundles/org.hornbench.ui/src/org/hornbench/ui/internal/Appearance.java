package org.hornbench.ui.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Link;
import org.hornbench.ui.kit.FlatTabs;
import org.hornbench.ui.kit.Settings;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;

/** Gives the window its light or dark theme, and its tabs their look. */
final class Appearance {
    /** GTK has taken up the theme by then. */
    private static final int SETTLE_MILLIS = 300;

    private Appearance() {}

    static void applyTheme(Display display, Settings settings) {
        String theme = settings.get(Settings.THEME);
        display.setDarkThemePreferred(theme.isEmpty() ? Display.isSystemDarkTheme() : theme.equals("dark"));
    }

    /** Follows the system's settings and the user's. */
    static void follow(Display display, Site site) {
        Runnable changed = () -> site.fire(Site.Change.APPEARANCE);
        site.settings().store().addPropertyChangeListener(event -> {
            if (event.getProperty().equals(Settings.THEME)) {
                applyTheme(display, site.settings());
                display.timerExec(SETTLE_MILLIS, changed);
            }
        });
        display.addListener(SWT.Settings, event -> display.timerExec(SETTLE_MILLIS, changed));
        display.addListener(SWT.Skin, event -> {
            if (event.widget instanceof CTabFolder tabs) {
                // e4 names the element of the model that it has made a widget for.
                boolean stack = tabs.getData("modelElement") != null;
                FlatTabs.apply(tabs, stack);
                tabs.addListener(SWT.MouseDoubleClick, click -> {
                    if (stack
                            && tabs.getSelection() != null
                            && tabs.getSelection().getBounds().contains(click.x, click.y)) {
                        MainWindow.of(tabs).maximiser().toggle();
                    }
                });
                Widgets.themed(tabs, theme -> tabs.setBackground(display.getSystemColor(SWT.COLOR_WIDGET_BACKGROUND)));
            } else if (event.widget instanceof Link link) {
                Widgets.themed(link, theme -> link.setLinkForeground(theme.accent()));
            }
        });
    }
}
