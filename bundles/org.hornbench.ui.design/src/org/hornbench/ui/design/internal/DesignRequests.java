package org.hornbench.ui.design.internal;

import java.util.function.Supplier;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.app.Tasks;
import org.hornbench.core.units.Frequencies;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.InputFile;
import org.hornbench.horn.Catalog;
import org.hornbench.report.Report;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.TaskForm;

/**
 * Makes requests of the design as it stands in its editor.
 *
 * @param frequencies typed beside a table of sections, which states none; else blank
 * @param solver chosen beside such a table; else empty
 */
public record DesignRequests(Tasks tasks, Document document, Supplier<String> frequencies, Supplier<String> solver) {
    public <R extends Report> Request<R> of(Task<R> task) {
        Request<R> request = TaskForm.request(task, document);
        if (!solver.get().isEmpty()
                && request.parameters().stream().anyMatch(each -> each.key().equals("solver"))) {
            request = request.with("solver", solver.get());
        }
        return frequencies.get().isBlank() ? request : request.with("freq", frequencies.get());
    }

    /** Returns what reads the design as it stands now. Any thread may call that. */
    Supplier<DesignFile> reader(Catalog catalog) {
        Supplier<InputFile> text = document.snapshot();
        String typed = frequencies.get();
        String named = solver.get();
        return () -> {
            DesignFile read = DesignFile.read(text.get(), catalog);
            DesignFile file = named.isEmpty() ? read : read.withSolver(catalog.solver(named), catalog);
            return typed.isBlank() ? file : file.with(file.design().withFrequenciesHz(Frequencies.parse(typed)));
        };
    }
}
