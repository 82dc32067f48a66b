package org.hornbench.batch.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hornbench.batch.Terminal;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.formats.Output;
import org.hornbench.report.Report;
import picocli.CommandLine.Option;

/** The options that choose how a result is shown, and the showing of it. */
final class ReportOptions {
    @Option(names = "--json", description = "Print one JSON object instead of a table.")
    private boolean json;

    @Option(names = "--out", paramLabel = "DIR", description = "Also write report.html, data and figures there.")
    private Optional<Path> folder = Optional.empty();

    /** Returns the folder, for a command that cannot do without. */
    Path requireFolder() {
        return folder.orElseThrow(
                () -> new InputException("This command writes files.", "Name their folder with --out DIR."));
    }

    /** Does the work and shows its report. A folder that cannot be written fails before the work starts. */
    <R extends Report> R publish(Terminal terminal, List<Path> inputs, Supplier<R> work) throws IOException {
        R report;
        if (folder.isPresent()) {
            try (Output output = Output.into(folder.get(), inputs)) {
                report = work.get();
                report.writeFiles(output, terminal.progress());
                terminal.progress().checkCancelled();
                output.commit();
            }
        } else {
            report = work.get();
        }
        show(terminal, report);
        folder.filter(path -> !json)
                .ifPresent(path -> terminal.out().println("\nThe report is " + path.resolve("report.html")));
        return report;
    }

    /** Shows a report, and writes no file. */
    void show(Terminal terminal, Report report) throws IOException {
        show(terminal, report, json);
    }

    static void show(Terminal terminal, Report report, boolean json) throws IOException {
        terminal.reports().accept(report);
        warn(terminal, report.warnings());
        if (json) {
            report.writeJson(terminal.out());
        } else {
            terminal.out().print(report.text());
        }
    }

    Optional<Path> folder() {
        return folder;
    }

    static void warn(Terminal terminal, List<String> warnings) {
        warnings.forEach(warning -> terminal.err().println("warning: " + Text.oneLine(warning)));
    }
}
