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

    /** Adds report.html, results.json, and the data and figures that go with them. */
    void writeFiles(Output output, Progress progress);
}
