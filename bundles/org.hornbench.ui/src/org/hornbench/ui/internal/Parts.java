package org.hornbench.ui.internal;

import java.util.Optional;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.hornbench.ui.ViewKind;
import org.hornbench.ui.ViewKind.Placement;

/** What the layout needs to know of a part, be it an editor or a view. */
final class Parts {
    private Parts() {}

    static String key(ViewKind kind) {
        return "view " + kind.id();
    }

    /** Returns the name by which a later window knows the part, or an empty string if it will not come back. */
    static String key(MPart part) {
        return ViewPart.kind(part)
                .map(Parts::key)
                .or(() -> EditorInput.of(part)
                        .flatMap(input -> input.atStart()
                                ? Optional.of("template " + input.kindId())
                                : input.document().origin().map(path -> "file " + path)))
                .orElse("");
    }

    static Placement placement(MPart part) {
        return ViewPart.kind(part).map(ViewKind::placement).orElse(Placement.CENTRE);
    }

    /** Returns whether it is an editor, or a view that opens among them. */
    static boolean isCentral(MPart part) {
        return placement(part) == Placement.CENTRE;
    }
}
