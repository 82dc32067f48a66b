package org.hornbench.ui.internal;

import jakarta.annotation.PostConstruct;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.e4.ui.workbench.modeling.ESelectionService;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.hornbench.core.Text;
import org.hornbench.ui.Document;
import org.hornbench.ui.internal.views.FileEntry;
import org.hornbench.ui.kit.EditorContext;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.SourceView;
import org.hornbench.ui.kit.Widgets;

/** The part that holds any editor, with its dirty marker and notice of a change on disk. */
public final class EditorPart {
    /** The key, in the part's transient data, of words to show above the editor when it opens. */
    static final String NOTICE = "notice";

    private static final int DISK_POLL_MILLIS = 1000;

    private Optional<Composite> panel = Optional.empty();

    @PostConstruct
    void create(Composite parent, MPart part, Site site, IEventBroker events, ESelectionService selection) {
        EditorInput input = EditorInput.of(part).orElseThrow();
        Document document = input.document();
        parent.setLayout(new FillLayout());
        Composite whole = Widgets.panel(parent, 1, 0);
        panel = Optional.of(whole);
        EditorContext context = site.context(document);
        context.clear();
        site.on(Site.Change.CONTEXT, whole, () -> context.selection().ifPresent(selection::setSelection));
        selection.setSelection(document.origin()
                .map(path -> FileEntry.of(path, site).item())
                .orElse(new EditorContext.Item(document.name(), List.of())));
        createNotice(whole, document, String.valueOf(part.getTransientData().get(NOTICE)));

        // It observes before the editor does, whose failure must not hide that there are edits to save.
        document.observe(whole, () -> {
            part.setLabel(Widgets.plain(document.name()));
            document.origin().ifPresent(path -> part.setTooltip(Widgets.plain(path.toString())));
            showIcon(part, document);
            part.setDirty(document.isDirty());
            events.send(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID);
            site.fire(Site.Change.EDITORS);
        });
        Optional<String> problem = input.kind().isPresent()
                ? PartContent.build(whole, content -> input.kind().get().create(content, document, site))
                : Optional.of("The plug-in with the editor " + Text.quote(input.kindId()) + " is not installed.");
        if (problem.isPresent() && document.isEditable()) {
            PartContent.explain(whole, problem.get() + " You can still edit and save the text.");
            SourceView.create(whole, document);
        } else if (problem.isPresent()) {
            PartContent.explain(whole, problem.get());
        }
    }

    static void showIcon(MPart part, Document document) {
        if (document.origin().isPresent() || document.isEditable()) {
            boolean recording = document.source().filter(Files::isDirectory).isPresent();
            part.setIconURI((recording ? FileEntry.Kind.RECORDING : FileEntry.Kind.byName(document.name())).iconUri());
        }
    }

    /** Finds the text of the editor in front. */
    public static Optional<SourceView> source(Control any) {
        return MainWindow.of(any)
                .centrePart()
                .map(MPart::getWidget)
                .map(Control.class::cast)
                .flatMap(SourceView::within);
    }

    private static void createNotice(Composite whole, Document document, String first) {
        Composite notice = Widgets.wide(Widgets.panel(whole, 3, 4));
        Label words = Widgets.heading(notice, first);
        Widgets.button(notice, "Reload", () -> {
                    document.reload();
                    Widgets.reveal(notice, false);
                })
                .setEnabled(document.path().isPresent());
        Widgets.button(notice, "Keep this", () -> {
            document.keep();
            Widgets.reveal(notice, false);
        });
        Widgets.reveal(notice, !first.isEmpty());
        Widgets.every(whole, DISK_POLL_MILLIS, () -> {
            if (document.changedOnDisk()) {
                Widgets.say(words, "The file has changed on disk.", true);
                Widgets.reveal(notice, true);
            }
        });
    }

    @Focus
    void focus(MPart part, EPartService parts) {
        panel.ifPresent(whole -> PartContent.focus(whole, () -> parts.getActivePart() == part));
    }
}
