package org.hornbench.ui.design.internal;

import org.hornbench.horn.Design;

/** A page of the editor that works on the design itself, and not on its prediction. */
interface DesignView {
    /** Is told of the design after each sound edit, while it is on show, and when it comes on show. */
    void show(Design design);
}
