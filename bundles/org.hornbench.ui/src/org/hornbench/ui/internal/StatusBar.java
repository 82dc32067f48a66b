package org.hornbench.ui.internal;

import jakarta.annotation.PostConstruct;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.hornbench.ui.Background;
import org.hornbench.ui.Widgets;

/** Shows the work that is under way, with a way to stop it. */
public final class StatusBar {
    @PostConstruct
    void create(Composite parent, Desk desk) {
        Composite bar = Widgets.panel(parent, 2, 2);
        var stop = new Link(bar, SWT.NONE);
        stop.setText("<a>Stop</a>");
        stop.setVisible(false);
        stop.addListener(SWT.Selection, event -> desk.site().tasks().forEach(Background.Task::stop));
        var words = new Label(bar, SWT.NONE);
        words.setLayoutData(new GridData(1000, SWT.DEFAULT));
        Widgets.every(bar, 200, () -> {
            String work = desk.site().tasks().stream()
                    .map(Background.Task::describe)
                    .sorted()
                    .collect(Collectors.joining("; "));
            stop.setVisible(!work.isEmpty());
            String text = Widgets.plain(work.isEmpty() ? desk.status() : work);
            if (!text.equals(words.getText())) {
                words.setText(text);
            }
        });
    }
}
