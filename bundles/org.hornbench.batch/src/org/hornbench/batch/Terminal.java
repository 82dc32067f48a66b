package org.hornbench.batch;

import java.io.PrintWriter;
import java.nio.file.Path;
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
 * @param commands for a command that runs others
 * @param folder from which the file names among the arguments are taken
 */
public record Terminal(
        PrintWriter out, PrintWriter err, Progress progress, Consumer<Report> reports, Commands commands, Path folder) {
    /** Speaks to no front end, and takes file names from the working folder. */
    public Terminal(PrintWriter out, PrintWriter err, Progress progress, Commands commands) {
        this(out, err, progress, report -> {}, commands, Path.of(""));
    }
}
