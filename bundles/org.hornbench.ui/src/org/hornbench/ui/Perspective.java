package org.hornbench.ui;

import java.net.URL;
import java.util.Optional;

/**
 * A page of the window for one kind of work, with a button in the tool bar. A plug-in adds one by publishing this
 * service. It starts empty: editors and views join it by naming its id.
 */
public interface Perspective {
    /** Returns the name by which editors, views and the user's settings know it. */
    String id();

    String label();

    /** Returns an SVG or PNG picture of 16 by 16 pixels. */
    default Optional<URL> icon() {
        return Optional.empty();
    }

    /** Returns its place among the perspectives, lowest first. Those that ship are below 100. */
    default int order() {
        return 100;
    }
}
