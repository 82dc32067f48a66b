package org.hornbench.ui.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.hornbench.ui.ViewKind;
import org.hornbench.ui.ViewKind.Placement;
import org.hornbench.ui.kit.Widgets;

/** Opens views, and keeps them in step with those that are published. */
final class Views {
    private static final String CLOSED = Widgets.LAYOUT + "closed";

    private final MainWindow window;

    Views(MainWindow window) {
        this.window = window;
    }

    /** A view at the side of every perspective is one part, outside them all. */
    private static boolean isShared(ViewKind kind) {
        return kind.perspectives().isEmpty() && kind.placement() != Placement.CENTRE;
    }

    private static boolean belongs(ViewKind kind, MPerspective perspective) {
        return kind.perspectives().isEmpty() || kind.perspectives().contains(perspective.getElementId());
    }

    private List<PartLayout> homes(ViewKind kind) {
        return isShared(kind)
                ? List.of(window.sharedLayout())
                : window.perspectives().all().stream()
                        .filter(perspective -> belongs(kind, perspective))
                        .map(Perspectives::layout)
                        .toList();
    }

    void update() {
        List<ViewKind> published = window.viewKinds();
        List<String> closed = window.site().settings().list(CLOSED);
        for (PartLayout layout : window.layouts()) {
            layout.offered().retainAll(published);
            for (MPart part : layout.parts()) {
                if (ViewPart.kind(part)
                        .filter(kind -> !published.contains(kind))
                        .isPresent()) {
                    window.remove(part);
                }
            }
        }
        for (ViewKind kind : published) {
            for (PartLayout layout : homes(kind)) {
                boolean wanted = kind.opensAtStart()
                        ? !closed.contains(layout.id() + " " + kind.id())
                        : window.claimant(Parts.key(kind), layout).isPresent();
                if (layout.offered().add(kind) && wanted) {
                    findOrAdd(kind, layout);
                }
            }
        }
    }

    /** Notes which of those that open by themselves the user has closed. */
    void keepClosed() {
        window.site()
                .settings()
                .set(
                        CLOSED,
                        window.layouts().stream()
                                .flatMap(layout -> layout.offered().stream()
                                        .filter(kind -> kind.opensAtStart()
                                                && find(kind, layout).isEmpty())
                                        .map(kind -> layout.id() + " " + kind.id()))
                                .sorted()
                                .collect(Collectors.joining("\n")));
    }

    /** Brings back those that the user has closed. */
    void reset() {
        window.layouts().forEach(layout -> layout.offered().clear());
        update();
    }

    void show(ViewKind kind) {
        PartLayout onShow = Perspectives.layout(window.perspectives().active());
        List<PartLayout> homes = homes(kind);
        MPart part = findOrAdd(kind, homes.isEmpty() || homes.contains(onShow) ? onShow : homes.getFirst());
        if (isShared(kind)
                && !onShow.parts().contains(part)
                && !window.sharedLayout().parts().contains(part)) {
            window.sendHome(part); // it had been dragged into another perspective
        }
        window.activate(part);
    }

    private Optional<MPart> find(ViewKind kind, PartLayout layout) {
        return window.layouts().stream()
                .flatMap(each -> each.parts().stream())
                .filter(part ->
                        MainWindow.belongs(part, layout) && ViewPart.kind(part).equals(Optional.of(kind)))
                .findFirst();
    }

    private MPart findOrAdd(ViewKind kind, PartLayout layout) {
        return find(kind, layout).orElseGet(() -> add(kind, layout));
    }

    private MPart add(ViewKind kind, PartLayout layout) {
        MPart part = window.newPart(ViewPart.class, kind.label());
        part.getTransientData().put(ViewKind.class.getName(), kind);
        part.setCloseable(!kind.opensAtStart() || kind.placement() != Placement.CENTRE);
        window.place(
                part,
                layout,
                other -> !kind.opensAtStart()
                        || ViewPart.kind(other)
                                .filter(each -> each.order() <= kind.order())
                                .isPresent());
        return part;
    }
}
