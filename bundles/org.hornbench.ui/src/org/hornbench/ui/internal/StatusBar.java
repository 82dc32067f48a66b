package org.hornbench.ui.internal;

import jakarta.inject.Inject;
import java.util.stream.Collectors;
import org.eclipse.e4.ui.di.UIEventTopic;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.hornbench.ui.kit.Activities;
import org.hornbench.ui.kit.Activity;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;

/** Shows the work that is under way, with a way to stop it, or else the last message. */
public final class StatusBar {
    private final Activities activities;
    private final Link stop;
    private final Label words;
    private String message = "";

    @Inject
    public StatusBar(Composite parent, Site site) {
        activities = site.activities();
        Composite bar = Widgets.panel(parent, 2, 2);
        stop = new Link(bar, SWT.NONE);
        stop.setText("<a>Stop</a>");
        stop.setVisible(false);
        stop.addListener(SWT.Selection, event -> activities.running().forEach(Activity::stop));
        words = Widgets.wide(new Label(bar, SWT.NONE));
        site.on(Site.Change.ACTIVITIES, bar, this::refresh);
    }

    @Inject
    @org.eclipse.e4.core.di.annotations.Optional
    void show(@UIEventTopic(MainWindow.STATUS) String latest) {
        message = latest;
        if (!words.isDisposed()) {
            refresh();
        }
    }

    private void refresh() {
        String work =
                activities.running().stream().map(Activity::describe).sorted().collect(Collectors.joining("; "));
        stop.setVisible(!work.isEmpty());
        String text = Widgets.plain(work.isEmpty() ? message : work);
        words.setText(text);
        words.setToolTipText(text); // for a message that is too long for the bar
    }
}
