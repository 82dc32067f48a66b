package org.hornbench.ui.internal;

import jakarta.annotation.PostConstruct;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.hornbench.core.InputException;
import org.hornbench.ui.Document;
import org.hornbench.ui.EditorKind;
import org.hornbench.ui.Site;
import org.hornbench.ui.Widgets;

/** The part that holds any editor: its dirty marker, its recovery copy, and notice of a change on disk. */
public final class EditorPart {
    /** The key of the editor's kind in the part's state. */
    static final String KIND = "kind";

    /** The key, in the part's transient data, of words to show above the editor when it opens. */
    static final String NOTICE = "notice";

    private static final int POLL_MILLIS = 1000;
    private static final int FOCUS_MILLIS = 150;

    private Optional<Composite> panel = Optional.empty();

    static Optional<Document> document(MPart part) {
        return Optional.ofNullable((Document) part.getTransientData().get(Document.class.getName()));
    }

    @PostConstruct
    void create(Composite parent, MPart part) {
        Site site = Site.of(parent);
        EditorKind kind = site.kind(part.getPersistedState().get(KIND));
        Document document = document(part).orElseGet(() -> kind.blank(site, part.getLabel()));
        part.getTransientData().put(Document.class.getName(), document);
        part.getTags().add(IPresentationEngine.NO_MOVE); // each perspective has one stack, in which handlers look
        parent.setLayout(new FillLayout());
        Composite whole = Widgets.panel(parent, 1, 0);
        panel = Optional.of(whole);
        Composite notice = Widgets.wide(Widgets.panel(whole, 3, 4));
        Label words =
                Widgets.heading(notice, String.valueOf(part.getTransientData().getOrDefault(NOTICE, "")));
        Widgets.button(notice, "Reload", () -> {
                    document.reload();
                    Widgets.reveal(notice, false);
                })
                .setEnabled(document.path().isPresent());
        Widgets.button(notice, "Keep this", () -> {
            document.keep();
            Widgets.reveal(notice, false);
        });
        Widgets.reveal(notice, !words.getText().isEmpty());
        kind.create(whole, document);
        document.observe(whole, () -> {
            part.setLabel(Widgets.plain(document.name()));
            document.path().ifPresent(path -> part.setTooltip(Widgets.plain(path.toString())));
            part.setDirty(document.isDirty());
            part.getContext()
                    .get(IEventBroker.class)
                    .send(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID);
        });
        var recovery = new Recovery(site.settings());
        whole.addDisposeListener(event -> recovery.discard());
        Runnable watch = () -> {
            try {
                recovery.update(kind.id(), document);
                if (document.changedOnDisk()) {
                    Widgets.say(words, "The file has changed on disk.", true);
                    Widgets.reveal(notice, true);
                }
            } catch (InputException | UncheckedIOException e) {
                site.host().status("Unsaved edits cannot be kept for recovery: " + e.getMessage());
            }
        };
        watch.run();
        Widgets.every(whole, POLL_MILLIS, watch);
    }

    @Focus
    void focus() {
        // GTK takes the focus from a control that has no size yet, and without a focus the window has no keys.
        panel.ifPresent(whole -> whole.getDisplay().timerExec(FOCUS_MILLIS, () -> {
            if (!whole.isDisposed()
                    && whole.isVisible()
                    && !isWithin(whole.getDisplay().getFocusControl(), whole)) {
                entries(whole).findFirst().orElse(whole).forceFocus();
            }
        }));
    }

    private static boolean isWithin(@Nullable Control control, Composite whole) {
        return control != null
                && (control == whole || control.getShell() != whole.getShell() || isWithin(control.getParent(), whole));
    }

    private static Stream<Control> entries(Control control) {
        return control instanceof Composite parent
                ? Arrays.stream(parent.getChildren())
                        .filter(Control::getVisible)
                        .flatMap(EditorPart::entries)
                : Stream.of(control).filter(each -> each instanceof org.eclipse.swt.widgets.Text && each.isEnabled());
    }
}
