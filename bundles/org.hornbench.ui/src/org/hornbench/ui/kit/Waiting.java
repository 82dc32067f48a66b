package org.hornbench.ui.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.hornbench.core.InputException;

/** Slow work whose caller cannot go on without it. The window stays alive behind a dialog meanwhile. */
public final class Waiting {
    private Waiting() {}

    /** Does work on another thread, and returns its result or throws its failure as an {@link InputException}. */
    public static <T> T on(String name, Supplier<T> work) {
        List<T> result = new ArrayList<>();
        try {
            new org.eclipse.jface.dialogs.ProgressMonitorDialog(null).run(true, false, monitor -> {
                Objects.requireNonNull(monitor)
                        .beginTask(Widgets.plain(name), org.eclipse.core.runtime.IProgressMonitor.UNKNOWN);
                result.add(work.get());
            });
        } catch (java.lang.reflect.InvocationTargetException e) {
            throw Background.inWords(Objects.requireNonNullElse(e.getCause(), e));
        } catch (InterruptedException e) {
            throw new InputException("Stopped.", "");
        }
        return result.getFirst();
    }
}
