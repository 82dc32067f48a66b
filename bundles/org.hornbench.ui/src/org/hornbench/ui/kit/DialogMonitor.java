package org.hornbench.ui.kit;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.hornbench.app.TaskMonitor;
import org.hornbench.core.Progress;

/** The window as a task sees it from a plain form. The operator's questions and warnings come as dialogs. */
record DialogMonitor(Display display, Site site, Progress progress, Consumer<String> notes) implements TaskMonitor {
    @Override
    public void note(String remark) {
        notes.accept(remark);
    }

    @Override
    public Optional<String> ask(String question) {
        var answer = new CompletableFuture<String>();
        Background.post(display, () -> {
            var dialog = new InputDialog(site.shell(), "Hornbench", Widgets.plain(question), "", null);
            if (dialog.open() == InputDialog.OK) {
                answer.complete(dialog.getValue());
            } else {
                answer.cancel(false);
            }
        });
        while (!answer.isDone()) {
            checkCancelled();
            LockSupport.parkNanos(20_000_000);
        }
        return Optional.of(answer.join()); // which throws a CancellationException for Cancel
    }

    /** An alert must be seen even if the work has been dropped. */
    @Override
    public void alert(String message) {
        site.activities()
                .alert(message, words -> MessageDialog.openWarning(site.shell(), "Hornbench", Widgets.plain(words)));
    }
}
