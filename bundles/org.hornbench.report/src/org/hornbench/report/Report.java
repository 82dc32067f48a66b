package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.hornbench.core.Progress;
import org.hornbench.formats.Output;

/** The result of a command, in each of the forms in which it can be shown. */
public interface Report {
    /** Returns a short text for a terminal. */
    String text();

    /** Writes the one JSON object of the command line's contract. */
    void writeJson(Writer out) throws IOException;

    List<String> warnings();

    /** Returns what report.html and the window show. */
    Page page(Progress progress);

    /** Adds the files of data that go with the page. */
    default void writeData(Output output, Progress progress) {
        // the JSON may hold it all
    }

    /** Adds results.json, the data, report.html and its figures. */
    default void writeFiles(Output output, Progress progress) {
        output.text("results.json", this::writeJson);
        writeData(output, progress);
        page(progress).writeFiles(output, progress);
    }
}
