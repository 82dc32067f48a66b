package org.hornbench.ui.internal;

import java.util.List;
import org.hornbench.ui.EditorKind;

/** The editors that are installed now. */
@FunctionalInterface
public interface Kinds {
    List<EditorKind> all();
}
