package org.hornbench.batch.internal.terminal;

import java.io.IOException;
import java.util.Optional;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskResult;
import org.hornbench.batch.Terminal;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.report.Report;

/** A terminal as a task sees it. Remarks and questions go to standard error. */
public record TerminalMonitor(Terminal terminal) implements TaskMonitor {
    @Override
    public Progress progress() {
        return terminal.progress();
    }

    @Override
    public void note(String remark) {
        terminal.err().println(Text.message(remark));
    }

    @Override
    public Optional<String> ask(String question) {
        report("", 1, 1); // so that no progress line runs over the question
        note(question.replace("then confirm.", "then press Enter."));
        return ConsoleInput.line(this);
    }

    /** Prints a result: its warnings, and then its table or its JSON. */
    public void print(TaskResult<?> result, boolean json) throws IOException {
        Report report = result.report();
        terminal.reports().accept(report);
        report.warnings().forEach(warning -> note("warning: " + warning));
        if (json) {
            report.writeJson(terminal.out());
        } else {
            terminal.out().print(report.text());
            result.reportFolder()
                    .ifPresent(folder -> terminal.out().println("\nThe report is " + folder.resolve("report.html")));
        }
    }
}
