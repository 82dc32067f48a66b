package org.hornbench.ui.design.internal;

/** A view of a design's result. It is brought up to date only while it is on show. */
interface Tab {
    void show(Result result);

    /** Says that the design has changed since. */
    void markStale();
}
