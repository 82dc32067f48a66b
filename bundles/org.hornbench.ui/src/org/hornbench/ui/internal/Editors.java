package org.hornbench.ui.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.hornbench.ui.Document;
import org.hornbench.ui.EditorKind;

/**
 * Opens editors, and keeps them in step with the kinds that are published. When a kind goes, its unsaved documents stay
 * open as plain text and the others close. All of them come back with it.
 */
public final class Editors {
    private final MainWindow window;
    private final List<EditorInput> awaitingKind = new ArrayList<>();
    private final Map<Document, Recovery> copies = new HashMap<>();
    private Optional<Document> closedOnShow = Optional.empty();

    Editors(MainWindow window) {
        this.window = window;
    }

    List<MPart> all() {
        return window.layouts().stream()
                .flatMap(layout -> layout.parts().stream())
                .filter(part -> EditorInput.of(part).isPresent())
                .toList();
    }

    private Optional<EditorKind> kind(String id) {
        return window.editorKinds().stream()
                .filter(kind -> kind.id().equals(id))
                .findFirst();
    }

    /** Returns the kinds that the New menu offers, in the order of their perspectives. */
    public Stream<EditorKind> creatable() {
        List<Optional<String>> order = window.perspectives().published().stream()
                .map(each -> Optional.of(each.id()))
                .toList();
        ToIntFunction<EditorKind> place =
                kind -> order.contains(kind.perspective()) ? order.indexOf(kind.perspective()) : order.size();
        return window.editorKinds().stream()
                .sorted(Comparator.comparingInt(place))
                .filter(kind -> window.site().ask(kind::canCreate).orElse(false));
    }

    /** Opens a document, or brings forward the editor that has its file. */
    void open(EditorKind kind, Document document) {
        Optional<MPart> existing = all().stream()
                .filter(part -> document.origin().isPresent()
                        && EditorInput.of(part)
                                .orElseThrow()
                                .document()
                                .origin()
                                .equals(document.origin()))
                .findFirst();
        var input = new EditorInput(kind.id(), Optional.of(kind), document, false);
        window.activate(existing.orElseGet(() -> add(input, "")));
    }

    /**
     * Shows the page that an open editor has for a task, that of the editor in front if it can. Returns whether it did.
     */
    public boolean showPage(String taskId) {
        for (MPart part : Stream.concat(
                        window.centrePart().stream(),
                        all().stream().sorted(Comparator.comparing(part -> !part.isCloseable())))
                .toList()) {
            Optional<Runnable> page = EditorInput.of(part)
                    .flatMap(input -> window.site().context(input.document()).page(taskId));
            if (page.isPresent()) {
                window.activate(part);
                page.get().run();
                return true;
            }
        }
        return false;
    }

    /** Returns the id of the kind of the editor in front, or an empty string. */
    public String kindInFront() {
        return window.centrePart()
                .flatMap(EditorInput::of)
                .map(EditorInput::kindId)
                .orElse("");
    }

    /** Opens edits that a crash left behind, as plain text if their kind is missing. */
    void recover(String kindId, Document document) {
        var input = new EditorInput(kindId, kind(kindId), document, false);
        window.activate(add(input, "These edits were not saved when Hornbench last stopped."));
    }

    /** Opens the editors that a perspective starts with. That waits until it is shown, since templates cost time. */
    void openTemplates(MPerspective perspective) {
        for (EditorKind kind : window.editorKinds()) {
            boolean open = all().stream()
                    .flatMap(part -> EditorInput.of(part).stream())
                    .anyMatch(input -> input.atStart() && input.kindId().equals(kind.id()));
            if (!open && kind.opensAtStart() && kind.perspective().equals(Optional.of(perspective.getElementId()))) {
                window.site()
                        .ask(kind::template)
                        .flatMap(template -> template)
                        .ifPresent(document -> add(new EditorInput(kind.id(), Optional.of(kind), document, true), ""));
            }
        }
    }

    private Optional<MPerspective> home(EditorInput input) {
        return input.kind().flatMap(EditorKind::perspective).flatMap(window.perspectives()::find);
    }

    private MPart add(EditorInput input, String notice) {
        MPart part = window.newPart(EditorPart.class, input.document().name());
        part.getTransientData().put(EditorInput.class.getName(), input);
        part.getTransientData().put(EditorPart.NOTICE, notice);
        part.setDirty(input.document().isDirty());
        EditorPart.showIcon(part, input.document());
        part.setCloseable(!input.atStart() || home(input).isEmpty());
        window.place(
                part,
                Perspectives.layout(home(input).orElse(window.perspectives().active())),
                other -> part.isCloseable() || !other.isCloseable());
        return part;
    }

    /** Closes or rebuilds each editor whose kind or perspective has changed, given what was on show before that. */
    void update(Optional<Document> onShow) {
        for (EditorInput input : List.copyOf(awaitingKind)) {
            Optional<EditorKind> kind = kind(input.kindId());
            if (kind.isPresent()) {
                awaitingKind.remove(input);
                reopen(input.withKind(kind));
            }
        }
        for (MPart part : all()) {
            EditorInput old = EditorInput.of(part).orElseThrow();
            EditorInput now = old.withKind(kind(old.kindId()));
            MPerspective place = window.perspectives().all().stream()
                    .filter(each -> MainWindow.belongs(part, Perspectives.layout(each)))
                    .findFirst()
                    .orElseThrow();
            if (!now.equals(old)
                    || !window.perspectives().isPublished(place)
                    || home(now).orElse(place) != place) {
                replace(part, now, onShow.equals(Optional.of(now.document())));
            }
        }
        openTemplates(window.perspectives().active());
    }

    private void reopen(EditorInput input) {
        Optional<Path> path = input.document().origin();
        if (path.isEmpty()
                || all().stream()
                        .flatMap(part -> EditorInput.of(part).stream())
                        .noneMatch(other -> other.document().origin().equals(path))) {
            MPart part = add(input, "");
            if (closedOnShow.equals(Optional.of(input.document())) && isInActivePerspective(part)) {
                window.parts().activate(part);
            }
        }
    }

    // Only the document that the user was looking at comes forward, so that no keystroke lands in another.
    private void replace(MPart part, EditorInput input, boolean onShow) {
        Document document = input.document();
        if (document.isDirty() || input.kind().isPresent()) {
            MPart successor = add(input, "");
            if (onShow && isInActivePerspective(successor)) {
                window.parts().activate(successor);
            } else if (onShow) {
                window.activate(successor);
            }
        } else if (!input.atStart() || document.path().isPresent()) {
            awaitingKind.add(input);
            if (onShow) {
                closedOnShow = Optional.of(document);
            }
        }
        window.remove(part);
    }

    private boolean isInActivePerspective(MPart part) {
        return window.perspectiveOf(part).orElse(window.perspectives().active())
                == window.perspectives().active();
    }

    /** Keeps a recovery copy of each open document that is not saved, and of no other. */
    void updateRecoveryCopies() {
        Set<Document> closed = new HashSet<>(copies.keySet());
        for (MPart part : all()) {
            EditorInput input = EditorInput.of(part).orElseThrow();
            closed.remove(input.document());
            copies.computeIfAbsent(
                            input.document(),
                            document -> new Recovery(window.site().settings()))
                    .update(input.kindId(), input.document());
        }
        closed.forEach(document -> copies.remove(document).discard());
    }

    /** Drops every recovery copy, once the user has saved the edits or given them up. */
    void discardRecoveryCopies() {
        copies.values().forEach(Recovery::discard);
    }
}
