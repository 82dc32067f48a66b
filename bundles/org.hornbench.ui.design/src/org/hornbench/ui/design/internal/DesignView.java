package org.hornbench.ui.design.internal;

import org.hornbench.horn.Design;

/** A page of the design editor. It is built when it is first shown, and is told of changes only while it is on show. */
public interface DesignView {
    /** Is told of the design after each sound edit, and when it comes on show. */
    void show(Design design);

    /** Returns whether the design is to be simulated while this page is on show. */
    default boolean wantsResult() {
        return false;
    }

    /** Is told of each result of the design that it was last shown, if it {@link #wantsResult}. */
    default void show(Result result) {}

    /** Is told that the text has changed, or has an error, even while it is not on show. */
    default void markStale() {}
}
