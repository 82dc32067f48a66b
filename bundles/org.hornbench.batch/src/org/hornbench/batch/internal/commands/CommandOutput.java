package org.hornbench.batch.internal.commands;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.hornbench.app.Status;
import org.hornbench.core.Progress;
import org.hornbench.formats.Output;
import org.hornbench.report.Page;
import org.hornbench.report.Report;

/**
 * What a plug-in's picocli command printed.
 *
 * @param text its standard output, which is JSON if it was asked for that
 * @param warnings the lines of its standard error
 * @param shown the last report that it showed, if any
 */
record CommandOutput(Status status, String text, List<String> warnings, Optional<Report> shown) implements Report {
    @Override
    public void writeJson(Writer out) throws IOException {
        out.write(text);
    }

    @Override
    public Page page(Progress progress) {
        if (shown.isPresent()) {
            return shown.get().page(progress);
        }
        var page = new Page("");
        text.lines().forEach(page::paragraph);
        return status.isComplete() ? page.list("Warnings", warnings) : page.banner(false, String.join(" ", warnings));
    }

    @Override
    public void writeFiles(Output output, Progress progress) {
        page(progress).writeFiles(output, progress);
    }
}
