package org.hornbench.ui.kit;

import java.util.Set;
import org.hornbench.ui.Workbench;

/** An editor or a view that shows some tasks better than their forms do. Their entries in the menus lead to it. */
public interface TaskHome {
    /** Returns the ids of those tasks. */
    Set<String> tasks();

    /**
     * Opens an editor or a view for one of them, when no open editor has its page. The window then shows the page that
     * the new editor {@linkplain EditorContext#offerTask offers}.
     */
    default void start(String taskId, Workbench workbench) {
        workbench.chooseFileToOpen().ifPresent(workbench::open);
    }
}
