package org.hornbench.ui.internal;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.di.UIEventTopic;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.services.IServiceConstants;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.hornbench.ui.kit.EditorContext;
import org.hornbench.ui.kit.Site;

/**
 * Follows the tabs and perspectives: it keeps the window's title, and tells views of the editor on show and of the
 * selection.
 */
public final class ModelEventsAddon {
    private final MainWindow window;
    private final Display display;
    private final IEventBroker events;
    private boolean due;

    @Inject
    public ModelEventsAddon(MainWindow window, Display display, IEventBroker events) {
        this.window = window;
        this.display = display;
        this.events = events;
        changed();
    }

    @Inject
    @org.eclipse.e4.core.di.annotations.Optional
    void selected(@UIEventTopic(UIEvents.ElementContainer.TOPIC_ALL) Object event) {
        changed();
    }

    @Inject
    @org.eclipse.e4.core.di.annotations.Optional
    void renamed(@UIEventTopic(UIEvents.UILabel.TOPIC_LABEL) Object event) {
        changed();
    }

    @Inject
    @org.eclipse.e4.core.di.annotations.Optional
    void activated(@Named(IServiceConstants.ACTIVE_PART) @Nullable MPart part) {
        if (part != null) {
            window.noteActivated(part);
            changed();
        }
    }

    @Inject
    @org.eclipse.e4.core.di.annotations.Optional
    void selectionChanged(@Named(IServiceConstants.ACTIVE_SELECTION) @Nullable Object selection) {
        if (selection instanceof EditorContext.Item item) {
            window.site().setSelection(item);
        }
    }

    // One action changes the model several times, and only its last state counts.
    private void changed() {
        if (!due) {
            due = true;
            display.asyncExec(this::follow);
        }
    }

    private void follow() {
        due = false;
        if (window.model().getWidget() == null) {
            return;
        }
        String part = window.centrePart()
                .map(each -> each.getLabel().replace("&&", "&") + " - ")
                .orElse("");
        window.model().setLabel(part + window.perspectives().active().getLabel() + " - Hornbench");
        window.layouts().forEach(PartLayout::hideEmpty);
        window.maximiser().follow();
        window.site().fire(Site.Change.EDITORS);
        events.send(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID);
    }
}
