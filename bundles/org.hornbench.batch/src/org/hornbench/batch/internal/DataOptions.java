package org.hornbench.batch.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hornbench.formats.ReadOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of commands that read patterns or sweeps. */
final class DataOptions {
    @Option(
            names = "--format",
            paramLabel = "ID",
            description = "The files' format; hornbench plugins lists them. Default: by content.")
    private Optional<String> format = Optional.empty();

    @Option(
            names = "--columns",
            paramLabel = "HEADING",
            split = ",",
            description =
                    "Headings for a table's columns, in order, such as theta_deg,-,co_db. A dash passes a column over.")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--port", paramLabel = "N", description = "The port of a Touchstone file. Default: 1.")
    private int port = 1;

    @Mixin
    private TextOptions text = new TextOptions();

    ReadOptions get() {
        ReadOptions options = text.get().withColumns(columns).withPort(port);
        return format.map(options::withFormat).orElse(options);
    }
}
