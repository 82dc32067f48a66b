package org.hornbench.batch;

import java.io.PrintWriter;
import java.util.function.Consumer;
import org.hornbench.core.Progress;
import org.hornbench.report.Report;

/**
 * Where a command speaks.
 *
 * @param out for the result alone
 * @param err for warnings
 * @param progress shown on standard error, and cancelled by Ctrl-C
 * @param reports is given each report as it is shown, for a front end that draws it
 */
public record Terminal(PrintWriter out, PrintWriter err, Progress progress, Consumer<Report> reports) {
    public Terminal(PrintWriter out, PrintWriter err, Progress progress) {
        this(out, err, progress, report -> {});
    }
}
