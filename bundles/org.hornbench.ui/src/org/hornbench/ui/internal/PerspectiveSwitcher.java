package org.hornbench.ui.internal;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import org.eclipse.e4.ui.di.UIEventTopic;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.hornbench.ui.Perspective;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;

/** A button for each perspective. */
public final class PerspectiveSwitcher {
    /** So many have a key. */
    private static final int KEYS = 9;

    private final Perspectives perspectives;
    private final ToolBar bar;
    private List<Perspective> shown = List.of();

    @Inject
    public PerspectiveSwitcher(Composite parent, MainWindow window) {
        perspectives = window.perspectives();
        bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
        window.site().on(Site.Change.PLUGINS, bar, this::refresh);
        refresh();
    }

    @Inject
    @org.eclipse.e4.core.di.annotations.Optional
    void selected(@UIEventTopic(UIEvents.ElementContainer.TOPIC_SELECTEDELEMENT) Object event) {
        if (!bar.isDisposed()) {
            markActive();
        }
    }

    private void refresh() {
        if (!shown.equals(perspectives.published())) {
            shown = perspectives.published();
            Arrays.stream(bar.getItems()).forEach(ToolItem::dispose);
            shown.forEach(this::addButton);
            markActive();
            bar.requestLayout();
        }
    }

    private void addButton(Perspective perspective) {
        new ToolItem(bar, SWT.SEPARATOR);
        var item = new ToolItem(bar, SWT.RADIO);
        perspective
                .icon()
                .map(url -> ImageDescriptor.createFromURL(url).createImage())
                .ifPresent(icon -> {
                    item.addDisposeListener(event -> icon.dispose());
                    item.setImage(icon);
                });
        item.setText(Widgets.plain(perspective.label()));
        int position = shown.indexOf(perspective) + 1;
        item.setToolTipText("Switch to " + item.getText() + (position <= KEYS ? " (Ctrl+" + position + ")" : ""));
        String id = perspective.id();
        item.setData(id);
        item.addListener(SWT.Selection, event -> {
            perspectives.show(id);
            markActive();
        });
    }

    private void markActive() {
        for (ToolItem item : bar.getItems()) {
            item.setSelection(perspectives.active().getElementId().equals(item.getData()));
        }
    }
}
