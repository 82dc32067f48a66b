package org.hornbench.ui;

import java.util.Set;
import org.eclipse.swt.widgets.Composite;

/**
 * A part of the window that has no document of its own. A plug-in adds one by publishing this service. A view that
 * tells of the open document uses {@link Workbench#followActiveDocument}.
 */
public interface ViewKind {
    /** Where a view stands. Views of one place are tabs. */
    enum Placement {
        LEFT,
        /** Below those on the left. */
        LOWER_LEFT,
        RIGHT,
        BOTTOM,
        /** Among the editors. */
        CENTRE
    }

    String id();

    /** Returns the words on its tab, and in the menu of views. */
    String label();

    /** Returns the ids of the perspectives that have it, or none for all of them. */
    default Set<String> perspectives() {
        return Set.of();
    }

    default Placement placement() {
        return Placement.RIGHT;
    }

    /** Returns its place among the tabs, lowest first. Those that ship are below 100. */
    default int order() {
        return 100;
    }

    /** Returns whether it is open before the user has chosen it from the menu. */
    default boolean opensAtStart() {
        return true;
    }

    /**
     * Builds the widgets of one view. Several may be open at once, so keep their state out of this object. A failure
     * is shown in their place.
     *
     * @param parent is empty and has a {@code FillLayout}, which may be replaced. It is disposed when the view closes
     *     or its plug-in goes
     */
    void create(Composite parent, Workbench workbench);
}
