package org.hornbench.ui.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.hornbench.ui.ViewKind;
import org.hornbench.ui.ViewKind.Placement;

/** Opens views, and keeps them in step with those that are published. */
final class Views {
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
                if (kind.opensAtStart() && layout.offered().add(kind)) {
                    findOrAdd(kind, layout);
                }
            }
        }
    }

    /** Brings back those that the user has closed. */
    void reset() {
        window.layouts().forEach(layout -> layout.offered().clear());
        update();
    }

    void show(ViewKind kind) {
        PartLayout onShow = Perspectives.layout(window.perspectives().active());
        List<PartLayout> homes = homes(kind);
        window.activate(findOrAdd(kind, homes.isEmpty() || homes.contains(onShow) ? onShow : homes.getFirst()));
    }

    private MPart findOrAdd(ViewKind kind, PartLayout layout) {
        for (MPart part : layout.parts()) {
            if (ViewPart.kind(part).equals(Optional.of(kind))) {
                return part;
            }
        }
        MPart part = window.newPart(ViewPart.class, kind.label());
        part.getTransientData().put(ViewKind.class.getName(), kind);
        part.setCloseable(!kind.opensAtStart() || kind.placement() != Placement.CENTRE);
        layout.add(
                part,
                kind.placement(),
                other -> !kind.opensAtStart()
                        || ViewPart.kind(other)
                                .filter(each -> each.order() <= kind.order())
                                .isPresent());
        return part;
    }
}
