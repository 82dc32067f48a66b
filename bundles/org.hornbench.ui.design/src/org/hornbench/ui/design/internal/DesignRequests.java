package org.hornbench.ui.design.internal;

import java.util.function.Supplier;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.app.Tasks;
import org.hornbench.report.Report;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.TaskForm;

/**
 * Makes requests of the design as it stands in its editor.
 *
 * @param frequencies typed beside a table of sections, which states none; else blank
 */
record DesignRequests(Tasks tasks, Document document, Supplier<String> frequencies) {
    <R extends Report> Request<R> of(Task<R> task) {
        Request<R> request = TaskForm.request(task, document);
        return frequencies.get().isBlank() ? request : request.with("freq", frequencies.get());
    }
}
